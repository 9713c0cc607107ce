using Railmend.Files;
using static Railmend.Formats.Tables.FieldType;

namespace Railmend.Formats.Tables;

/// <summary>
/// One kind of table. Its columns are the fields of the scenario file, so the JSON reader and writer give them their meaning.
/// </summary>
/// <param name="Names">What its sheet may be called, as keys; the first is the one written.</param>
/// <param name="Required">How many of the first fields it cannot do without.</param>
/// <param name="Fields">Its columns.</param>
internal sealed record Layout(string Names, int Required, Field[] Fields)
{
    public const string AttributePrefix = "attributes.";
    public const string Unlimited = "unlimited";

    private const string TrainKeys = "trainid trainno trainnumber trainnr traincode trainname service trip tripid 车次 車次 列车 列车号 列车车次 车次号";
    private const string StationKeys = "stationname stationid stationcode stop stopname stopid location 车站 車站 站名 车站名 车站名称 站点";

    public static readonly Field Train = new("train", Label, TrainKeys);
    public static readonly Field Station = new("station", FieldType.Station, StationKeys);
    public static readonly Field Km = new("km", Number, "kilometre kilometres kilometer kilometers distance position chainage 里程 公里 公里标");
    public static readonly Field Weight = new("weight", Number, "权重");
    public static readonly Field Route = new("route", Label, "line class type traintype category 线路 种类 列车种类 等级 类型");
    public static readonly Field Track = new("track", Label, "platform plat trackno 股道 站台");
    public static readonly Field Sequence = new("sequence", Number, "stopsequence seq order 站序 站次");
    public static readonly Field Clock = new("time", Time, "时间 时刻");
    public static readonly Field From = new("from", FieldType.Station, "fromstation 起点 起点站 起始站");
    public static readonly Field To = new("to", FieldType.Station, "tostation 终点 终点站 终止站");
    public static readonly Field Crossover = new("crossover", Flag, "渡线");
    public static readonly Field Yard = new("yard", Flag, "depot 车场 存车场");
    public static readonly Field Turn = new("turn", Seconds, "折返时间");
    public static readonly Field Stock = new("stock", Label, "车型");
    public static readonly Field Price = new("price", Whole);
    public static readonly Field Diversion = new("diversion", Label);
    public static readonly Field Diverted = new("diverted", Label);
    public static readonly Field Rejoins = new("rejoins", FieldType.Station);
    public static readonly Field MinRun = new("minRun", Seconds, "minimumrun minruntime minrunningtime minimumrunningtime 最小运行时间 最小运行时分");
    public static readonly Field MinDwell = new("minDwell", Seconds, "minimumdwell mindwelltime minimumdwelltime 最小停站时间 最小停站时分");

    public static readonly Field Arrival = new("arrival", Time,
        "arrivaltime arrive arrives arr arrtime plannedarrival scheduledarrival sta 到达 到達 到站 到点 到 到达时间 到站时间 到达时刻 到时");

    public static readonly Field Departure = new("departure", Time,
        "departuretime depart departs dep deptime planneddeparture scheduleddeparture std "
        + "出发 出發 发站 发车 发点 发 开 开点 开车 出发时间 发车时间 开车时间 离站时间 出发时刻 发时");

    /// <summary>The columns of a timetable that say more of a call than when and where it is.</summary>
    public static readonly Field[] CallDetails =
    [
        MinRun,
        MinDwell,
        new("maxRun", Seconds, "maximumrun 最大运行时间"),
        new("maxDwell", Seconds, "maximumdwell 最大停站时间"),
        new("stop", Word, "停站类型") { Heading = "stopKind", Choices = ScenarioReader.Stops },
        new("actualArrival", Time, "实际到达"),
        new("actualDeparture", Time, "实际出发"),
        new("presumedArrival", Time),
        new("presumedDeparture", Time),
        new("reliefTrack", Flag),
        new("actualTrack", Whole, "实际股道"),
        new("actualLine", Word) { Choices = ScenarioReader.Lines },
        new("maySkip", Flag),
        new("cancelled", Flag) { Heading = "runCancelled" },
        new("skipped", Flag) { Heading = "stopSkipped" },
        new("stockFrom", Label),
    ];

    public static readonly Layout Timetable =
        new("timetable calls 时刻表", 2, [Train, Station, Arrival, Departure, Track, .. CallDetails, Clock, Sequence, Route, Weight, Km]);

    public static readonly Layout Stations = new("stations station 车站 车站表", 1,
    [
        new("id", Label, $"name {StationKeys}") { Heading = "station" },
        Km,
        new("tracks", Tracks, "platforms 股道 股道数 到发线数"),
        new("forwardTracks", Whole),
        Crossover,
        Yard,
        Turn,
        Weight,
        new("district", Label, "调度区段 区段"),
    ]);

    public static readonly Layout Sections = new("sections section 区间 区间表", 2,
    [
        From,
        To,
        new("tracks", Tracks, "正线数 线路数"),
        new("oneTrainAtATime", Flag, "站间闭塞"),
        new("headway", Seconds, "追踪间隔"),
        new("clearance", Seconds, "会车间隔"),
        new("oppositeTrack", Flag, "反向行车"),
    ]);

    public static readonly Layout Trains = new("trains 列车 列车表", 1,
    [
        new("id", Label, TrainKeys) { Heading = "train" },
        Weight,
        new("mayRunEarly", Flag, "允许早点"),
        new("seriousDelay", Seconds),
        Stock,
        Route,
    ]);

    public static readonly Layout Disturbances = new("disturbances disruptions 干扰 扰动", 1,
    [
        new("kind", Word, "type 类型")
        {
            Choices = ["delay 晚点 延误", "blockage block closure 封锁", "speedLimit 限速", "platformClosure 股道封锁", "failure 故障"],
        },
        Train,
        Station,
        new("event", Word, "事件") { Choices = [string.Join(' ', Arrival.Keys), string.Join(' ', Departure.Keys)] },
        new("seconds", Seconds, "delay minutes 秒 晚点 晚点时间 分钟"),
        From,
        To,
        new("start", Time, "starttime 开始 开始时间"),
        new("end", Time, "endtime 结束 结束时间"),
        new("bothDirections", Flag, "双向"),
        new("kmh", Number, "speed 速度 限速"),
        new("upToKmh", Number),
        new("letOut", Flag),
        new("track", Whole, "platform 股道"),
        new("until", Time),
    ]);

    public static readonly Layout Links = new("links 接续", 3,
    [
        new("kind", Word, "type 类型") { Choices = ["turnaround 折返", "connection 换乘"] },
        new("from", Label, "fromtrain 前车"),
        new("to", Label, "totrain 后车"),
        Station,
        new("seconds", Seconds, "minutes 秒 分钟"),
    ]);

    public static readonly Layout Pins = new("pins", 2,
    [
        new("kind", Word, "type 类型") { Choices = ["order", "hold", "cancel", "keep", "turn"] },
        Train,
        new("before", Label),
        From,
        To,
        Station,
        new("until", Time),
    ]);

    public static readonly Layout Spares =
        new("spares", 2, [new("id", Label) { Heading = "unit" }, Station, Stock, new("from", Time), Price]);

    /// <summary>One row for each station of a diversion, in order.</summary>
    public static readonly Layout Diversions = new("diversions", 3, [Diversion, Station, MinRun, Price]);

    /// <summary>One row for each call of a train on a diversion that it has already taken.</summary>
    public static readonly Layout Detours =
        new("detours", 2, [Diverted, Rejoins, Station, Arrival, Departure, new("track", Whole), .. CallDetails]);

    /// <summary>This table has its fields down the first column, with their values beside them.</summary>
    public static readonly Layout Rules = new("rules settings 规则 参数", 0,
    [
        new("name", Label, "名称"),
        new("description", Label, "说明"),
        new("objective", Word, "目标") { Choices = ScenarioReader.Objectives },
        new("now", Time, "当前时间"),
        Rule("headway", Seconds, "追踪间隔"),
        Rule("clearance", Seconds, "会车间隔"),
        Rule("startSupplement", Seconds, "起车附加时分 起车附加"),
        Rule("stopSupplement", Seconds, "停车附加时分 停车附加"),
        Rule("trackReuse", Seconds, "股道间隔"),
        Rule("stationInterval", Seconds, "车站间隔"),
        Rule("overtaking", Flag, "越行 允许越行"),
        Rule("arrivePassHeadway", Seconds, "到通间隔"),
        Rule("passDepartHeadway", Seconds, "通发间隔"),
        Rule("maxExtraOvertakings", Whole, ""),
        Rule("maxLineWait", Seconds, ""),
        Rule("singleLineWorking", Flag, ""),
        .. Within("service", Seconds, "cancelledDelay skippedStopDelay"),
        .. Within("service", Whole, "wrongYardPrice"),
        .. Within("scoring", Seconds, "delayThreshold seriousDelay harmlessWait worstWait changeTime strandedDelay"),
        .. Within("scoring", Number, "delayShare worstShortDwell harmlessShortDwell harmlessLongDwell worstLongDwell"),
        .. "run dwell stationHeadway sectionHeadway".Split(' ').SelectMany(
            margin => new Field[] { new($"tolerances.{margin}.seconds", Seconds), new($"tolerances.{margin}.weight", Number) }),
    ]);

    /// <summary>The tables that only a scenario with a service has.</summary>
    public static readonly Layout[] OfService = [Spares, Diversions, Detours];

    /// <summary>The tables that are known by the name of their sheet.</summary>
    public static readonly Layout[] Named = [Rules, Stations, Sections, Trains, Disturbances, Links, Pins, .. OfService];

    private readonly Dictionary<string, Field> _byKey = Field.Index(Fields);

    public string Name => Names.Split(' ')[0];

    public string RequiredHeadings => string.Join(", ", Fields[..Required].Select(each => each.Heading));

    public Field? Find(string heading) => Words.Keys(heading).Select(_byKey.GetValueOrDefault).FirstOrDefault(each => each is not null);

    public bool IsCalled(string sheet) => Names.Split(' ').Any(name => Words.Key(sheet).EndsWith(name, StringComparison.Ordinal));

    private static Field Rule(string name, FieldType type, string aliases) =>
        new($"rules.{name}", type, $"rules{Words.Key(name)} {aliases}") { Heading = name };

    private static IEnumerable<Field> Within(string parent, FieldType type, string names) =>
        names.Split(' ').Select(name => new Field($"{parent}.{name}", type, Words.Key(name)));
}
