using System.Diagnostics;
using System.Globalization;
using System.Runtime;

namespace AssertLint.Benchmarks;

/// <summary>What comparisons cost in a process that has made none yet. Each sample is a process of its own.</summary>
public static class FirstCall
{
    private const int Processes = 9;
    private const int Rounds = 10;

    private static readonly Work[] Works =
    [
        new("first", [.. Peers.InOrder.Keys], peer => Comparisons([typeof(Flat)], rounds: 1, peer)),
        new("types", [.. Peers.InOrder.Keys], peer => Comparisons(Dtos(), Rounds, peer)),
        new("small", [.. Uses.Names], way => Uses.Ways[way](1)),
        new("large", [.. Uses.Names], way => Uses.Ways[way](300)),
    ];

    /// <param name="arguments">
    /// The title of one work, or none for all. With a contender too, it takes one sample.
    /// </param>
    public static void Run(string[] arguments)
    {
        var works = Works.Where(work => arguments is [] || work.Title == arguments[0]);
        foreach (var work in works)
        {
            if (arguments is [_, var contender])
                Console.Write(Measure(work.Prepare(contender)));
            else
                Report(work);
        }
    }

    private static void Report(Work work)
    {
        // The contenders take turns, so that other work on the machine falls on all alike.
        var turns = Enumerable.Range(0, Processes).SelectMany(_ => work.Contenders);
        var samples = turns.ToLookup(contender => contender, contender => InNewProcess(work, contender));
        Console.WriteLine($"{work.Title, -32}{"ms", 10}{"CPU ms", 10}{"methods jitted", 16}");
        foreach (var contender in samples)
        {
            var elapsed = Median(contender.Select(sample => sample.Elapsed));
            var busy = Median(contender.Select(sample => sample.Busy));
            var jitted = Median(contender.Select(sample => sample.Jitted));
            Console.WriteLine(
                FormattableString.Invariant($"  {contender.Key, -30}{elapsed, 10:F1}{busy, 10:F1}{jitted, 16}")
            );
        }
    }

    private static double Median(IEnumerable<double> values) => values.Order().ElementAt(Processes / 2);

    private static Sample InNewProcess(Work work, string contender)
    {
        using var process = Process.Start(
            new ProcessStartInfo(Environment.ProcessPath!, ["first-call", work.Title, contender])
            {
                RedirectStandardOutput = true,
            }
        )!;
        var sample = Sample.Parse(process.StandardOutput.ReadToEnd());
        process.WaitForExit();
        return sample;
    }

    private static Sample Measure(Action work)
    {
        // The first reading compiles the code that takes it.
        Sample.Now();
        var before = Sample.Now();
        work();
        var after = Sample.Now();
        return new Sample(after.Elapsed - before.Elapsed, after.Busy - before.Busy, after.Jitted - before.Jitted);
    }

    private static Action Comparisons(Type[] types, int rounds, string peer)
    {
        var compare = Peers.InOrder[peer];
        var actual = types.Select(Activator.CreateInstance).ToArray();
        var expected = types.Select(Activator.CreateInstance).ToArray();
        return () =>
        {
            for (var index = 0; index < types.Length; index++)
            {
                for (var round = 0; round < rounds; round++)
                    compare(actual[index]!, expected[index]!);
            }
        };
    }

    // Dtos.targets writes these types.
    private static Type[] Dtos() =>
        Array.FindAll(typeof(FirstCall).Assembly.GetTypes(), type => type.Namespace == "Dtos");

    private sealed record Work(string Title, string[] Contenders, Func<string, Action> Prepare);

    /// <summary>Milliseconds by the clock and on a processor, and the methods that this thread has compiled.</summary>
    private sealed record Sample(double Elapsed, double Busy, double Jitted)
    {
        public static Sample Now() =>
            new(
                Stopwatch.GetElapsedTime(0).TotalMilliseconds,
                Environment.CpuUsage.TotalTime.TotalMilliseconds,
                JitInfo.GetCompiledMethodCount(currentThread: true)
            );

        public static Sample Parse(string text)
        {
            var parts = Array.ConvertAll(text.Split(' '), part => double.Parse(part, CultureInfo.InvariantCulture));
            return new Sample(parts[0], parts[1], parts[2]);
        }

        public override string ToString() => FormattableString.Invariant($"{Elapsed} {Busy} {Jitted}");
    }
}
