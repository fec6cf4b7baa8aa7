// The user's project sets the language version and the warnings, so this is C# 7.3 and has no annotations.
#pragma warning disable
namespace AssertLintProbe
{
    using System;
    using System.Collections.Generic;
    using System.Runtime.Serialization;

    /// <summary>What the stand-in for an act throws in one try.</summary>
    internal sealed class ThrownCase
    {
        public ThrownCase(Exception exception, string what)
        {
            Exception = exception;
            Description = what + " is thrown";
        }

        /// <summary>Null where it throws nothing.</summary>
        public Exception Exception { get; }

        public string Description { get; }
    }

    /// <summary>The cases that tell one check of an exception from another.</summary>
    internal static class ThrownCases
    {
        /// <param name="expected">The type that the old form names.</param>
        /// <param name="subclass">A class that derives from it, or null if none can.</param>
        public static IEnumerable<ThrownCase> Of(Type expected, Type subclass)
        {
            yield return new ThrownCase(null, "nothing");
            if (!expected.IsAbstract)
                yield return new ThrownCase(Make(expected), expected.Name);
            if (subclass != null)
                yield return new ThrownCase(Make(subclass), "a subclass of " + expected.Name);

            yield return new ThrownCase(new UnrelatedException(), "an exception of another type");
            for (
                var ancestor = expected.BaseType;
                typeof(Exception).IsAssignableFrom(ancestor);
                ancestor = ancestor.BaseType
            )
            {
                if (!ancestor.IsAbstract)
                    yield return new ThrownCase(Make(ancestor), "a plain " + ancestor.Name);
            }
        }

        // Only its type counts, so one whose constructor wants real arguments goes without.
        private static Exception Make(Type type)
        {
            try
            {
                return (Exception)Activator.CreateInstance(type);
            }
            catch (Exception)
            {
                return (Exception)FormatterServices.GetUninitializedObject(type);
            }
        }

        private sealed class UnrelatedException : Exception { }
    }
}
