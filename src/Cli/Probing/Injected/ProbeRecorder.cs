// The user's project sets the language version and the warnings, so this is C# 7.3 and has no annotations.
#pragma warning disable
namespace AssertLintProbe
{
    using System;
    using System.Collections.Generic;
    using System.Diagnostics;
    using System.Globalization;
    using System.IO;
    using System.Linq;
    using System.Reflection;
    using System.Text.RegularExpressions;
    using System.Threading;
    using System.Threading.Tasks;

    /// <summary>What the probed code calls. Each assembly has its own copy, with a log of its own.</summary>
    internal static class ProbeRecorder
    {
        private const string ThreadName = "AssertLint probe";
        private const int MostVisits = 5;
        private const int MostCopies = 200;
        private const int MostMilliseconds = 20000;

        private static readonly string LogFile = Path.Combine("LOG FOLDER", Guid.NewGuid().ToString("N"));
        private static readonly Dictionary<string, int> Visits = new Dictionary<string, int>();

        private static bool IsTrying => Thread.CurrentThread.Name == ThreadName;

        /// <summary>Records a call of a deleted Equals or operator.</summary>
        public static void Compared(int change, object left, object right)
        {
            // Without the member, these two cases have the same answer.
            if (left != null && right != null && !ReferenceEquals(left, right))
                Called(change);
        }

        /// <summary>Records a call of a deleted member, unless the probe itself has made it.</summary>
        public static void Called(int change)
        {
            if (!IsTrying && CountVisit("call " + change) == 1)
                Log(change, "Called", Caller());
        }

        /// <summary>Tries the two forms of a check on changed copies of a value that has passed.</summary>
        public static void Try<T>(int change, T value, Action<T> oldForm, Action<T> newForm) =>
            RunApart(change, newForm, () => TryCopies(change, value, oldForm, newForm));

        /// <summary>Tries the two forms of a check that code throws. Each raises the exception that it is given.</summary>
        public static void TryThrows(
            int change,
            Type expected,
            Type subclass,
            Action<Exception> oldForm,
            Action<Exception> newForm
        ) =>
            RunApart(change, newForm, () =>
                TryExceptions(change, ThrownCases.Of(expected, subclass), oldForm, newForm)
            );

        public static void Raise(Exception exception)
        {
            if (exception != null)
                throw exception;
        }

        /// <summary>It fails through its task, as an async act does.</summary>
        public static async Task RaiseAsync(Exception exception) => Raise(exception);

        /// <summary>Answers a mock as the new form of a predicate does, and tries both on an argument that matches.</summary>
        public static bool Accepts<T>(int change, T argument, Func<T, bool> oldForm, Func<T, bool> newForm)
        {
            if (!newForm(argument))
                return false;

            Try(change, argument, copy => Demand(oldForm(copy)), copy => Demand(newForm(copy)));
            return true;
        }

        public static void Wait(Func<Task> check) => check().GetAwaiter().GetResult();

        private static void RunApart(int change, Delegate newForm, Action tries)
        {
            if (IsTrying || CountVisit(change + " " + newForm.Method.Name) > MostVisits)
                return;

            var culture = CultureInfo.CurrentCulture;
            var thread = new Thread(() =>
            {
                Thread.CurrentThread.CurrentCulture = culture;
                tries();
            });
            thread.Name = ThreadName;
            thread.IsBackground = true;

            // Frameworks find the current test and its open scopes through the execution context. Without it a
            // failure is only thrown, and is recorded nowhere.
            StartWithoutContext(thread);
            if (!thread.Join(MostMilliseconds))
                Log(change, "NotChecked", "its tries took too long");
        }

        private static void Demand(bool matches)
        {
            if (!matches)
                throw new InvalidOperationException("The argument does not match.");
        }

        private static void StartWithoutContext(Thread thread)
        {
            if (ExecutionContext.IsFlowSuppressed())
            {
                thread.Start();
                return;
            }

            using (ExecutionContext.SuppressFlow())
                thread.Start();
        }

        private static void TryCopies<T>(int change, T value, Action<T> oldForm, Action<T> newForm)
        {
            var copies = new List<ChangedCopy>();
            var isCopied = Passes(() => copies.AddRange(ChangedCopies.Of(value, typeof(T)).Take(MostCopies)));
            if (!isCopied || copies.TrueForAll(copy => copy.Value == null))
            {
                Log(change, "NotChecked", "no changed copy of its value can be made");
                return;
            }

            if (!Passes(() => oldForm(value)) || !Passes(() => newForm(value)))
            {
                Log(change, "NotChecked", "one of its forms does not pass when it is run again");
                return;
            }

            var rejected = copies.FindAll(copy => Rejects(() => oldForm((T)copy.Value)));
            var missed = rejected.Find(copy => Passes(() => newForm((T)copy.Value)));
            if (missed != null)
                Log(change, "Weaker", missed.Description);
            else if (rejected.Count == 0)
                Log(change, "NotChecked", "no changed copy of its value fails the old form");
            else
                Log(change, "Checked", "");
        }

        private static void TryExceptions(
            int change,
            IEnumerable<ThrownCase> cases,
            Action<Exception> oldForm,
            Action<Exception> newForm
        )
        {
            var isAnyAccepted = false;
            foreach (var thrown in cases)
            {
                var oldPasses = Passes(() => oldForm(thrown.Exception));
                var newPasses = Passes(() => newForm(thrown.Exception));
                if (oldPasses != newPasses)
                    Log(change, newPasses ? "Weaker" : "Stricter", thrown.Description);

                isAnyAccepted |= oldPasses;
            }

            if (isAnyAccepted)
                Log(change, "Checked", "");
            else
                Log(change, "NotChecked", "no exception that it accepts can be made");
        }

        // An Equals that throws is a defect, which the new form need not keep.
        private static bool Rejects(Action check)
        {
            var failure = FailureOf(check);
            if (failure == null)
                return false;

            var cause = failure.GetBaseException();
            var isCrash =
                cause is NullReferenceException || cause is ArgumentException || cause is InvalidCastException;
            return !isCrash || !Regex.IsMatch(cause.StackTrace ?? "", @"\.(Equals|op_Equality|op_Inequality)\(");
        }

        private static bool Passes(Action check) => FailureOf(check) == null;

        private static Exception FailureOf(Action check)
        {
            try
            {
                check();
                return null;
            }
            catch (Exception failure)
            {
                return failure;
            }
        }

        /// <summary>The nearest method outside the probe, the equalities and the platform.</summary>
        private static string Caller()
        {
            var names =
                from frame in new StackTrace().GetFrames()
                let method = frame.GetMethod()
                where method != null && method.DeclaringType != null && method.DeclaringType != typeof(ProbeRecorder)
                where !new[] { "Equals", "GetHashCode", "op_Equality", "op_Inequality" }.Contains(method.Name)
                select SourceName(method);
            return names.FirstOrDefault(name => !name.StartsWith("System.", StringComparison.Ordinal))
                ?? "the platform";
        }

        // The compiler moves the body of an async method or a lambda to a place named like <Run>d__0 or <Run>b__0.
        private static string SourceName(MethodBase method)
        {
            var name = method.DeclaringType.ToString().Split('`')[0].Replace('+', '.') + "." + method.Name;
            var moved = Regex.Match(name, @"^(?<type>[^<]*)<.*?(?<method>\w+)>");
            return moved.Success ? moved.Groups["type"].Value + moved.Groups["method"].Value : name;
        }

        private static int CountVisit(string place)
        {
            lock (Visits)
            {
                int earlier;
                Visits.TryGetValue(place, out earlier);
                Visits[place] = earlier + 1;
                return earlier + 1;
            }
        }

        private static void Log(int change, string verdict, string detail)
        {
            lock (Visits)
                File.AppendAllText(LogFile, change + "\t" + verdict + "\t" + detail + "\n");
        }
    }
}
