// The user's project sets the language version and the warnings, so this is C# 7.3 and has no annotations.
#pragma warning disable
namespace AssertLintProbe
{
    using System;
    using System.Collections;
    using System.Collections.Generic;
    using System.Globalization;
    using System.Linq;
    using System.Reflection;

    /// <summary>A value that differs from another in one place.</summary>
    internal sealed class ChangedCopy
    {
        private readonly string place;
        private readonly string change;

        public ChangedCopy(object value, string change, string place = "")
        {
            Value = value;
            this.change = change;
            this.place = place;
        }

        public object Value { get; }

        public int Depth { get; private set; }

        public string Description => (place.Length == 0 ? "the value" : place.TrimStart('.')) + " " + change;

        /// <summary>The same change, seen from a copy of the value that holds this one.</summary>
        public ChangedCopy Inside(object holder, string step) =>
            new ChangedCopy(holder, change, step + place) { Depth = Depth + 1 };
    }

    /// <summary>
    /// Makes changed copies of a value. Only what lies on the way to the change is copied, through its fields, so the
    /// value itself stays as it is and no constructor or setter runs.
    /// </summary>
    internal static class ChangedCopies
    {
        private const int MostDepth = 4;
        private const int MostForOnePart = 200;
        private const BindingFlags OwnFields =
            BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

        private static readonly MethodInfo Clone = typeof(object).GetMethod("MemberwiseClone", OwnFields);

        /// <summary>The changes nearest to the surface come first.</summary>
        public static IEnumerable<ChangedCopy> Of(object value, Type declared, int depth = 0)
        {
            var underlying = Nullable.GetUnderlyingType(declared);
            if (value == null)
                return InPlaceOfNull(underlying ?? declared).Select(other => new ChangedCopy(other, "is not null"));

            var copies = Others(value).Select(other => new ChangedCopy(other, "is another")).ToList();
            if (underlying != null || !declared.IsValueType)
                copies.Add(new ChangedCopy(null, "is null"));
            if (depth < MostDepth)
                copies.AddRange(WithChangedPart(value, depth + 1));

            return copies.OrderBy(copy => copy.Depth).Take(MostForOnePart);
        }

        private static object[] InPlaceOfNull(Type type)
        {
            if (type.IsAssignableFrom(typeof(string)))
                return new object[] { "", "x" };
            if (type.IsArray && type.GetArrayRank() == 1)
                return new object[] { Array.CreateInstance(type.GetElementType(), 0) };

            var isSafeToMake = type.IsValueType || IsA(type, typeof(List<>));
            return isSafeToMake ? new[] { Activator.CreateInstance(type) } : new object[0];
        }

        /// <summary>Values near a plain one and far from it, so that a tolerance shows.</summary>
        private static IEnumerable<object> Others(object value) =>
            Candidates(value).Where(other => !other.Equals(value));

        private static object[] Candidates(object value)
        {
            switch (value)
            {
                case string text:
                    return new object[] { text + " ", text.ToUpperInvariant(), text.ToLowerInvariant(), "" };
                case bool flag:
                    return new object[] { !flag };
                case char letter:
                    return new object[] { (char)(letter ^ 1) };
                case Enum _:
                    return Enum.GetValues(value.GetType()).Cast<object>().Take(3).ToArray();
                case double number:
                    return new object[] { number + 1, number - 1, number + 1e-9, double.NaN };
                case float number:
                    return new object[] { number + 1, number - 1, number + 1e-5f, float.NaN };
                case Guid _:
                    return new object[] { Guid.Empty, new Guid(1, 0, 0, new byte[8]) };
                case DateTime time:
                    return NearTicks(time.Ticks).Select(ticks => (object)new DateTime(ticks, time.Kind)).ToArray();
                case DateTimeOffset time:
                    return NearTicks(time.UtcTicks)
                        .Select(ticks => (object)new DateTimeOffset(ticks, TimeSpan.Zero))
                        .ToArray();
                case TimeSpan span:
                    return NearTicks(span.Ticks).Select(ticks => (object)new TimeSpan(ticks)).ToArray();
                default:
                    return NearNumbers(value);
            }
        }

        // A step towards the middle cannot leave the range.
        private static long[] NearTicks(long ticks)
        {
            var direction = ticks > DateTime.MaxValue.Ticks / 2 ? -1 : 1;
            return new[] { ticks + direction, ticks + (direction * TimeSpan.TicksPerDay) };
        }

        private static object[] NearNumbers(object value)
        {
            var code = Type.GetTypeCode(value.GetType());
            if (code < TypeCode.SByte || code > TypeCode.Decimal)
                return new object[0];

            var number = Convert.ToDecimal(value, CultureInfo.InvariantCulture);
            var near = new List<object>();
            foreach (var step in new[] { 1m, -1m, 0.001m })
            {
                try
                {
                    near.Add(Convert.ChangeType(number + step, code, CultureInfo.InvariantCulture));
                }
                catch (OverflowException)
                {
                    // The value is at the end of its range, and has a neighbour on the other side.
                }
            }

            return near.ToArray();
        }

        // Other collections are left alone: going through one may run code, or use it up.
        private static IEnumerable<ChangedCopy> WithChangedPart(object value, int depth)
        {
            var type = value.GetType();
            if (type.IsArray && type.GetArrayRank() == 1)
                return OfSequence((IEnumerable)value, type.GetElementType(), depth, items => items);

            var itemType = type.GetGenericArguments().FirstOrDefault();
            if (IsA(type, typeof(List<>)))
                return OfSequence((IEnumerable)value, itemType, depth, items => ListOf(type, items));
            if (IsA(type, typeof(HashSet<>)))
                return OfSequence((IEnumerable)value, itemType, depth, items => WithComparerOf(value, items));
            if (IsA(type, typeof(Dictionary<,>)))
                return OfDictionary((IDictionary)value, depth);

            return CanBeCloned(type) ? OfFields(value, depth).Concat(Emptied(value)) : new ChangedCopy[0];
        }

        // Where two members differ from what was expected, no change to one of them fails an assertion of inequality.
        private static IEnumerable<ChangedCopy> Emptied(object value)
        {
            var fields = FieldsOf(value.GetType()).ToList();
            if (fields.Count == 0)
                yield break;

            var copy = Clone.Invoke(value, null);
            foreach (var field in fields)
                field.SetValue(copy, null);

            yield return new ChangedCopy(copy, "is an empty object");
        }

        private static IEnumerable<ChangedCopy> OfSequence(
            IEnumerable sequence,
            Type itemType,
            int depth,
            Func<Array, object> make
        )
        {
            var items = sequence.Cast<object>().ToList();
            Func<IEnumerable<object>, object> of = changed => make(new ArrayList(changed.ToList()).ToArray(itemType));
            if (items.Count == 0)
            {
                yield return new ChangedCopy(make(Array.CreateInstance(itemType, 1)), "has one more item");
                yield break;
            }

            yield return new ChangedCopy(of(items.Take(items.Count - 1)), "lacks its last item");
            if (items.Count > 1)
                yield return new ChangedCopy(of(items.Take(0)), "is empty");

            yield return new ChangedCopy(of(items.Concat(items.Take(1))), "has one more item");
            yield return new ChangedCopy(
                of(items.Skip(1).Concat(items.Take(1))),
                "has its first item moved to the end"
            );
            foreach (var index in new[] { 0, items.Count - 1 }.Distinct())
            {
                foreach (var item in Of(items[index], itemType, depth))
                {
                    var changed = items.Select((same, at) => at == index ? item.Value : same);
                    yield return item.Inside(of(changed), "[" + index + "]");
                }
            }
        }

        private static IEnumerable<ChangedCopy> OfDictionary(IDictionary entries, int depth)
        {
            foreach (var key in entries.Keys.Cast<object>().Take(1))
            {
                var shorter = (IDictionary)WithComparerOf(entries, entries);
                shorter.Remove(key);
                yield return new ChangedCopy(shorter, "lacks an entry");

                foreach (var entry in Of(entries[key], entries.GetType().GetGenericArguments()[1], depth))
                {
                    var changed = (IDictionary)WithComparerOf(entries, entries);
                    changed[key] = entry.Value;
                    yield return entry.Inside(changed, "[the first key]");
                }
            }
        }

        private static IEnumerable<ChangedCopy> OfFields(object value, int depth)
        {
            foreach (var field in FieldsOf(value.GetType()))
            {
                // The field behind a property is called <Name>k__BackingField.
                var name = field.Name.TrimStart('<').Split('>')[0];
                foreach (var part in Of(field.GetValue(value), field.FieldType, depth))
                {
                    var copy = Clone.Invoke(value, null);
                    field.SetValue(copy, part.Value);
                    yield return part.Inside(copy, "." + name);
                }
            }
        }

        private static IEnumerable<FieldInfo> FieldsOf(Type type) =>
            type != null && CanBeCloned(type)
                ? type.GetFields(OwnFields).Where(field => !field.FieldType.IsPointer).Concat(FieldsOf(type.BaseType))
                : new FieldInfo[0];

        private static bool CanBeCloned(Type type)
        {
            var name = type.FullName ?? "";
            var isTuple =
                name.StartsWith("System.ValueTuple", StringComparison.Ordinal)
                || name.StartsWith("System.Tuple", StringComparison.Ordinal)
                || IsA(type, typeof(KeyValuePair<,>));
            var isOfPlatform = name.StartsWith("System.", StringComparison.Ordinal) && !isTuple;

            // A copy would release a second time what its original holds. An iterator is disposable too.
            var finalizer = type.GetMethod("Finalize", BindingFlags.Instance | BindingFlags.NonPublic);
            var holdsResources =
                typeof(IDisposable).IsAssignableFrom(type) || finalizer?.DeclaringType != typeof(object);

            // A mock's type is made at run time, and it counts the calls that it gets.
            var isMock = type.Assembly.IsDynamic;
            var hasMembers = !type.IsEnum && !typeof(Delegate).IsAssignableFrom(type);
            return hasMembers && !isOfPlatform && !holdsResources && !isMock;
        }

        private static object ListOf(Type type, Array items) => Activator.CreateInstance(type, new object[] { items });

        private static object WithComparerOf(object collection, object items)
        {
            var type = collection.GetType();
            return Activator.CreateInstance(type, items, type.GetProperty("Comparer").GetValue(collection, null));
        }

        private static bool IsA(Type type, Type generic) =>
            type.IsGenericType && type.GetGenericTypeDefinition() == generic;
    }
}
