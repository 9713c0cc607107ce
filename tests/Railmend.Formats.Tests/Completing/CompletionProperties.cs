using System.Text;
using CsCheck;
using Railmend.Formats.Completing;
using Railmend.Formats.Drafts;
using Railmend.Formats.Layouts;
using Railmend.Formats.Sources;
using Railmend.Testing;

namespace Railmend.Formats.Tests.Completing;

public class CompletionProperties
{
    [Fact]
    public void Any_timetable_whose_trains_run_forward_in_time_costs_nothing_and_keeps_its_minutes() => Gen.Int.ForAll(300, seed =>
    {
        Draft draft = RandomDraft(new Random(seed), new ImportOptions());
        var given = draft.Trains.SelectMany(train => train.Calls).Select(call => (Call: call, call.Begins, call.Ends)).ToList();

        Scenario scenario = Completion.Finish(draft);

        scenario.AssertRunsAsPlanned();
        Assert.Empty(Checker.Check(scenario, Method.KeepOrder.Solve(scenario, new SolveOptions { Threads = 1 }).Plan!));
        Assert.All(given, entry => Assert.InRange(entry.Call.Begins - entry.Begins, -59, 59));
        Assert.All(given, entry => Assert.Equal(entry.Ends - entry.Begins, entry.Call.Ends - entry.Call.Begins));
        Assert.Subset(
            draft.Trains.Concat(draft.Copies.Keys).SelectMany(train => train.Calls).ToHashSet(),
            given.Select(entry => entry.Call).ToHashSet());
    });

    [Fact]
    public void Without_guesses_it_keeps_its_times_to_the_second() => Gen.Int.ForAll(100, seed =>
    {
        Draft draft = RandomDraft(new Random(seed), new ImportOptions { NoGuess = Guesses.All });
        var given = draft.Trains.SelectMany(train => train.Calls).Select(call => (call, call.Arrival, call.Departure)).ToList();

        Completion.Finish(draft).AssertRunsAsPlanned();

        Assert.Equal(given, given.Select(entry => (entry.call, entry.call.Arrival, entry.call.Departure)));
    });

    [Fact]
    public void The_layout_that_an_import_writes_reads_back_to_the_same_scenario() => Gen.Int.ForAll(300, seed =>
    {
        Draft first = RandomDraft(new Random(seed), new ImportOptions());
        Draft second = RandomDraft(new Random(seed), new ImportOptions());
        var guessed = new ImportResult(Completion.Finish(first), "random", first.Notes, first);

        second.Layout = LayoutReader.Read(Encoding.UTF8.GetBytes(LayoutWriter.ToJson(guessed)), "layout.json", second);

        Assert.Equal(guessed.Scenario.Substance(), Completion.Finish(second).Substance());
    });

    // Trains skip stations, overtake anywhere, run in no time, share tracks and numbers, and form each other.
    private static Draft RandomDraft(Random random, ImportOptions options)
    {
        var draft = new Draft("random", options) { HasWholeJourneys = random.Next(2) == 0 };
        var place = new Place("random");
        DraftStation[] line = [.. Enumerable.Range(0, random.Next(2, 9)).Select(i => draft.Station($"S{i}", place))];
        foreach ((int i, DraftStation station) in random.Next(2) == 0 ? line.Index() : [])
            station.Details = station.Details with { Km = (5 * i) + random.Next(5) };

        // Some trains take a branch that leaves the line, and may come back to it.
        DraftStation[] branch = [.. line[..random.Next(1, line.Length)], draft.Station("Branch", place), .. line[^random.Next(2)..]];
        bool namesTracks = random.Next(3) == 0;
        for (int count = random.Next(1, 16); count > 0; count--)
        {
            DraftTrain train = draft.AddTrain($"T{random.Next(30)}", place);
            train.FormedBy = random.Next(3) == 0 ? draft.Trains[random.Next(draft.Trains.Count)] : null;
            DraftStation[] way = random.Next(5) == 0 ? branch : line;
            int time = 60 * random.Next(90), pace = random.Next(1, 12);
            foreach (DraftStation station in (random.Next(2) == 0 ? way : way.Reverse()).Where((_, i) => i == 1 || random.Next(3) > 0))
            {
                train.Calls.Add(new DraftCall(station, place)
                {
                    Arrival = time += 60 * random.Next(pace),
                    Departure = time += 60 * random.Next(3),
                    TrackName = namesTracks && random.Next(3) == 0 ? $"{random.Next(3)}" : null,
                });
            }

            if (draft.HasWholeJourneys && train.Calls is [DraftCall first, .., DraftCall last])
                (first.Arrival, last.Departure) = (null, null);
        }

        return draft;
    }
}
