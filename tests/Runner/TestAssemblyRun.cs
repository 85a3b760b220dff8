using System.Diagnostics;
using System.Reflection;
using System.Runtime.Loader;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace StringIndex.TestRunner;

/// <summary>
/// Runs an assembly's tests one class at a time, and leaves out each class that has a result already.
/// </summary>
internal static class TestAssemblyRun
{
    public static void Run(string assemblyPath, string resultFolder, string[] filters)
    {
        Assembly assembly = AssemblyLoadContext.Default.LoadFromAssemblyPath(assemblyPath);
        using var framework = new XunitTestFramework(new NullMessageSink());
        using ITestFrameworkExecutor executor = framework.GetExecutor(assembly.GetName());
        var classes = Discover(framework, assembly)
            .Where(test => filters.Length == 0 || filters.Any(filter => IsNamed(test, filter)))
            .GroupBy(test => test.TestMethod.TestClass.Class.Name)
            .OrderBy(tests => tests.Key, StringComparer.Ordinal);
        foreach (IGrouping<string, ITestCase> tests in classes)
        {
            string resultPath = Path.Join(resultFolder, tests.Key + ".json");
            if (File.Exists(resultPath))
            {
                continue;
            }

            // This is what stays if the process crashes or is ended.
            new ClassResult { Failed = ["It did not run to its end."] }.Save(resultPath);
            RunClass(executor, tests).Save(resultPath);
        }
    }

    private static bool IsNamed(ITestCase test, string filter)
    {
        string fullName = $"{test.TestMethod.TestClass.Class.Name}.{test.TestMethod.Method.Name}";
        return fullName.Contains(filter, StringComparison.OrdinalIgnoreCase);
    }

    private static List<ITestCase> Discover(XunitTestFramework framework, Assembly assembly)
    {
        using ITestFrameworkDiscoverer discoverer = framework.GetDiscoverer(Reflector.Wrap(assembly));
        var messages = new MessageQueue();
        discoverer.Find(includeSourceInformation: false, messages, new Options());
        return
        [
            .. messages.TakeUntil<IDiscoveryCompleteMessage>()
                .OfType<ITestCaseDiscoveryMessage>()
                .Select(message => message.TestCase),
        ];
    }

    private static ClassResult RunClass(ITestFrameworkExecutor executor, IEnumerable<ITestCase> tests)
    {
        var result = new ClassResult();
        var clock = Stopwatch.StartNew();
        var messages = new MessageQueue();
        executor.RunTests(tests, messages, new Options());
        foreach (IMessageSinkMessage message in messages.TakeUntil<ITestAssemblyFinished>())
        {
            switch (message)
            {
                case ITestPassed:
                    result.Passed++;
                    break;
                case ITestSkipped skipped:
                    result.Skipped.Add(skipped.Test.DisplayName);
                    break;
                case IFailureInformation failure:
                    string name = (failure as ITestFailed)?.Test.DisplayName ?? "Cleaning up";
                    string details = string.Join('\n', failure.Messages.Concat(failure.StackTraces));
                    result.Failed.Add($"{name}: {details}");
                    break;
                default:
                    break;
            }
        }

        result.Seconds = clock.Elapsed.TotalSeconds;
        return result;
    }

    /// <summary>xunit takes its default for every option that is not set.</summary>
    private sealed class Options : ITestFrameworkDiscoveryOptions, ITestFrameworkExecutionOptions
    {
        private readonly Dictionary<string, object?> _values = [];

        public TValue GetValue<TValue>(string name) => _values.GetValueOrDefault(name) is TValue set ? set : default!;

        public void SetValue<TValue>(string name, TValue value) => _values[name] = value;
    }
}
