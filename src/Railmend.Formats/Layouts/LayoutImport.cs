using Railmend.Files;
using Railmend.Formats.Drafts;
using Railmend.Formats.Sources;
using Railmend.Text;

namespace Railmend.Formats.Layouts;

/// <summary>Finds the layout of an import, and hands its entries to the stations and sections that they name.</summary>
internal static class LayoutImport
{
    public static void Load(Source source, Draft draft)
    {
        if (draft.Options.Layout is { } content)
        {
            draft.Layout = LayoutReader.Read(content, draft.Options.LayoutName, draft);
        }
        else if (!draft.Options.IgnoreLayoutBeside && !draft.IsSaved && Beside(source) is string path && File.Exists(path))
        {
            draft.Layout = LayoutReader.Read(InputFile.ReadBytes(path), path, draft);
            draft.Notes.Assume($"The layout is {Path.GetFileName(path)}, found beside the timetable. Undo with --layout none.");
        }
    }

    /// <summary>Where the layout of a file or folder is looked for. Null for content that came from no path.</summary>
    public static string? Beside(Source source)
    {
        if (!source.IsOnDisk)
            return null;
        string name = Directory.Exists(source.Name)
            ? Path.TrimEndingDirectorySeparator(Path.GetFullPath(source.Name))
            : Path.ChangeExtension(source.Name, null);
        return $"{name}.layout.json";
    }

    /// <summary>Applies the entries for the file's own stations. Trains must have all their calls.</summary>
    public static void Apply(Draft draft) => Apply(draft, station => !station.IsOvertakingPoint);

    /// <summary>Applies those that name an overtaking point, and refuses any name that is still unknown.</summary>
    public static void Finish(Draft draft)
    {
        Apply(draft, station => station.IsOvertakingPoint);
        RailwayLayout layout = draft.Layout;
        var known = new HashSet<string>(draft.StationNames, StringComparer.OrdinalIgnoreCase);
        foreach ((int index, LayoutStation station) in layout.Stations.Index())
        {
            Check(station.Id, $"stations[{index}].id");
            Check(station.ForwardTo, $"stations[{index}].forwardTo");
        }

        foreach ((int index, LayoutSection section) in layout.Sections.Index())
        {
            Check(section.From, $"sections[{index}].from");
            Check(section.To, $"sections[{index}].to");
        }

        // An overtaking point that another day's trains needed is no mistake.
        bool IsKnown(string name) => known.Contains(name.Trim()) || (name.Split(" / ") is [_, _] ends && known.IsSupersetOf(ends));

        void Check(string? name, string path)
        {
            if (name is null || IsKnown(name))
                return;
            string hint = Spelling.Hint(name, known) is { Length: > 0 } near ? near : " Correct the name, or remove the entry.";
            throw layout.Fault(path, $"The timetable has no station {Spelling.Quote(name)}.{hint}");
        }
    }

    private static void Apply(Draft draft, Predicate<DraftStation> isDue)
    {
        RailwayLayout layout = draft.Layout;
        if (layout.Stations.Count + layout.Sections.Count == 0)
            return;

        ILookup<string, DraftStation> named = draft.Stations.ToLookup(station => station.Id, StringComparer.OrdinalIgnoreCase);
        ILookup<DraftStation, DraftSection> around = draft.SectionsByStation();
        foreach (LayoutStation entry in layout.Stations)
        {
            if (Find(entry.Id) is DraftStation station && isDue(station))
                station.Layout = entry;
        }

        foreach ((int index, LayoutSection entry) in layout.Sections.Index())
        {
            if (Find(entry.From) is not DraftStation from || Find(entry.To) is not DraftStation to)
                continue;
            if (!isDue(to.IsOvertakingPoint ? to : from))
                continue;

            List<DraftSection> sections = Between(from, to, around, draft);
            sections.ForEach(section => Apply(entry, section));
            if (sections.Count > 0)
                continue;

            InputException unused = layout.Fault($"sections[{index}]", $"No train runs from {from} to {to}, so this entry is not used.");
            draft.Notes.Warnings.Add(unused.Message);
        }

        DraftStation? Find(string name) =>
            named[name.Trim()].FirstOrDefault(station => station.Id == name) ?? named[name.Trim()].FirstOrDefault();
    }

    private static void Apply(LayoutSection entry, DraftSection section)
    {
        Section old = section.Details;
        section.Details = old with { Headway = entry.Headway ?? old.Headway, Clearance = entry.Clearance ?? old.Clearance };
        if (entry.Tracks is int tracks)
        {
            section.Details = section.Details with { Tracks = tracks, OppositeTrack = old.OppositeTrack && tracks > 1 };
            (section.StatesTracks, section.IsInLayout) = (true, true);
        }
    }

    // The shortest way would not do: on a day when no train takes a chord, its entry would be applied to the long way round.
    private static List<DraftSection> Between(DraftStation from, DraftStation to, ILookup<DraftStation, DraftSection> around, Draft draft)
    {
        if (Joining(from, to) is DraftSection direct)
            return [direct];

        List<DraftCall> way = [];
        foreach (List<DraftCall> calls in draft.Trains.Select(train => train.Calls))
        {
            (int one, int other) = (calls.FindIndex(call => call.Station == from), calls.FindIndex(call => call.Station == to));
            if (one >= 0 && other >= 0 && (way.Count == 0 || Math.Abs(one - other) + 1 < way.Count))
                way = calls[Math.Min(one, other)..(Math.Max(one, other) + 1)];
        }

        return [.. way.Zip(way.Skip(1), (one, next) => Joining(one.Station, next.Station)!)];

        DraftSection? Joining(DraftStation one, DraftStation other) => around[one].FirstOrDefault(section => section.Beyond(one) == other);
    }
}
