using StringIndex.Primitives;
using StringIndex.Tests.Support;

namespace StringIndex.Tests.Primitives;

public sealed class ProgressMeterTests
{
    private readonly RecordingReporter _reporter = new();

    [Fact]
    public void Work_of_other_threads_is_reported_by_the_meters_own()
    {
        var meter = new ProgressMeter(_reporter, "all");
        var worker = new Thread(() => meter.Part(0.5, "theirs").Finish());
        worker.Start();
        worker.Join();
        Assert.Empty(_reporter.Progresses);

        meter.Part(0.5, "ours").Add(1, 2);

        Assert.Equal([("ours", 0.75)], _reporter.Progresses);
    }

    [Fact]
    public void A_part_adds_no_more_than_its_weight()
    {
        ProgressMeter part = new ProgressMeter(_reporter, "all").Part(0.5);

        part.Add(3, 4);
        part.Add(3, 4);
        part.Finish();

        Assert.Equal([0.375, 0.5, 0.5], _reporter.Progresses.Select(progress => progress.Fraction));
    }
}
