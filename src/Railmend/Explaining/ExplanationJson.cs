using System.Text.Json;
using Railmend.Files;

namespace Railmend.Explaining;

/// <summary>Writes an explanation as the properties <c>summary</c>, <c>orders</c> and <c>lateTrains</c> of an open JSON object.</summary>
internal static class ExplanationJson
{
    public static void WriteProperties(Utf8JsonWriter writer, Explanation explanation)
    {
        Write(writer, explanation.Summary);
        if (explanation.Service is { } service)
            Write(writer, service);
        writer.WriteStartArray("orders");
        foreach (DispatchOrder order in explanation.Orders)
            Write(writer, order);
        writer.WriteEndArray();
        if (explanation.IsReplan)
        {
            writer.WriteStartArray("withdrawnOrders");
            foreach (DispatchOrder order in explanation.WithdrawnOrders)
                Write(writer, order);
            writer.WriteEndArray();
        }

        writer.WriteStartArray("lateTrains");
        foreach (LateTrain train in explanation.LateTrains)
            Write(writer, train);
        writer.WriteEndArray();
    }

    private static void Write(Utf8JsonWriter writer, DelaySummary summary)
    {
        writer.WriteStartObject("summary");
        writer.WriteNumber("cost", summary.Cost);
        writer.WriteNumber("totalDelay", summary.TotalDelay);
        writer.WriteNumber("primaryDelay", summary.PrimaryDelay);
        writer.WriteNumber("knockOnDelay", summary.KnockOnDelay);
        writer.WriteNumber("trainsAffected", summary.TrainsAffected);
        writer.WriteNumber("trainCount", summary.TrainCount);
        writer.Field("passengerMinutes", summary.PassengerMinutes);
        writer.Field("strandedPassengers", summary.StrandedPassengers);
        if (summary is { KeepOrderCost: double keepOrderCost, Saving: double saving })
        {
            writer.WriteNumber("keepOrderCost", keepOrderCost);
            writer.WriteNumber("saving", saving);
        }

        writer.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter writer, ServiceSummary service)
    {
        writer.WriteStartObject("service");
        writer.WriteNumber("cancelledTrains", service.CancelledTrains);
        writer.WriteNumber("partlyCancelledTrains", service.PartlyCancelledTrains);
        writer.Field("normalFrom", service.NormalFrom?.ToString());
        writer.WriteStartArray("gaps");
        foreach (ServiceGap gap in service.Gaps)
            Write(writer, gap);
        writer.WriteEndArray();
        writer.WriteStartArray("duties");
        foreach (UnitDuty duty in service.Duties)
            Write(writer, duty);
        writer.WriteEndArray();
        writer.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter writer, ServiceGap gap)
    {
        writer.WriteStartObject();
        writer.WriteString("station", gap.Station);
        writer.WriteString("start", gap.Start.ToString());
        writer.WriteString("end", gap.End.ToString());
        writer.WriteNumber("plannedSeconds", gap.PlannedSeconds);
        writer.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter writer, UnitDuty duty)
    {
        writer.WriteStartObject();
        writer.WriteString("unit", duty.Unit);
        writer.WriteBoolean("changed", duty.IsChanged);
        writer.WriteString("endsAt", duty.EndsAt);
        writer.WriteStartArray("legs");
        foreach (DutyLeg leg in duty.Legs)
        {
            writer.WriteStartObject();
            writer.WriteString("train", leg.Train);
            writer.WriteString("from", leg.From);
            writer.WriteString("departure", leg.Departure.ToString());
            writer.WriteString("to", leg.To);
            writer.WriteString("arrival", leg.Arrival.ToString());
            writer.WriteEndObject();
        }

        writer.WriteEndArray();
        writer.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter writer, DispatchOrder order)
    {
        writer.WriteStartObject();
        writer.WriteString("kind", JsonNamingPolicy.CamelCase.ConvertName(order.Kind.ToString()));
        writer.WriteString("train", order.Train);
        writer.WriteString("station", order.Station);
        writer.WriteString("time", order.Time.ToString());
        writer.WriteStartArray("otherTrains");
        foreach (string other in order.OtherTrains)
            writer.WriteStringValue(other);
        writer.WriteEndArray();
        writer.WriteString("text", order.Text);
        writer.Field("status", order.Status?.ToString().ToLowerInvariant());
        writer.Field("replaces", order.Replaces?.Text);
        writer.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter writer, LateTrain train)
    {
        writer.WriteStartObject();
        writer.WriteString("train", train.Train);
        writer.WriteNumber("finalDelay", train.FinalDelay);
        writer.WriteNumber("greatestDelay", train.GreatestDelay);
        writer.WriteNumber("primaryDelay", train.PrimaryDelay);
        writer.WriteNumber("knockOnDelay", train.KnockOnDelay);
        writer.WriteStartArray("causes");
        foreach (Cause cause in train.Causes)
        {
            writer.WriteStartObject();
            writer.WriteString("train", cause.Train);
            writer.WriteString("station", cause.Station);
            writer.WriteString("time", cause.Time.ToString());
            if (cause.Disturbance is { } disturbance)
                writer.WriteString("disturbance", DisturbanceJson.KindOf(disturbance));
            writer.WriteString("text", cause.Text);
            writer.WriteEndObject();
        }

        writer.WriteEndArray();
        writer.WriteEndObject();
    }
}
