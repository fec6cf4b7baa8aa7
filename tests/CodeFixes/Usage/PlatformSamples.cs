namespace AssertLint.Tests.CodeFixes.Usage;

/// <summary>The samples of the platform's members.</summary>
internal static class PlatformSamples
{
    public static MemberSample[] All => [Collections, Queries, Others];

    private static MemberSample Collections =>
        new(nameof(Collections))
        {
            Usings = """
                using System.Collections;
                using System.Collections.Concurrent;
                using System.Collections.Immutable;
                using System.Collections.ObjectModel;
                """,
            Harmless = """
                var all = new List<Probe>(array) { a };
                all.AddRange(array);
                all.Insert(0, all[0]);
                all.InsertRange(0, array);
                all.RemoveAt(0);
                all.RemoveRange(0, 1);
                all.RemoveAll(p => false);
                all.ForEach(p => { });
                all.Sort((x, y) => 0);
                all.Reverse();
                all.CopyTo(new Probe[all.Count]);
                _ = (all.Find(p => true), all.FindAll(p => true), all.FindIndex(p => true), all.FindLast(p => true));
                _ = (all.Exists(p => true), all.TrueForAll(p => true), all.ConvertAll(p => p), all.GetRange(0, 1));
                _ = (all.ToArray(), all.AsReadOnly()[0], all.AsReadOnly().Count, all.GetEnumerator());
                all.Clear();

                var map = new Dictionary<int, Probe> { [1] = a, [2] = b };
                map.Add(3, a);
                _ = (map.Count, map.Keys, map.Values, map.TryAdd(1, b), map.TryGetValue(1, out _), map.ContainsKey(1));
                _ = (map.Remove(2), map.GetValueOrDefault(1));
                IDictionary<int, Probe> open = map;
                open.Add(4, open[1]);
                _ = (open.Keys, open.Values, open.TryGetValue(1, out _), open.ContainsKey(1), open.Remove(4));
                IReadOnlyDictionary<int, Probe> shut = map;
                _ = (shut[1], shut.Keys, shut.Values, shut.TryGetValue(1, out _), shut.ContainsKey(1));
                map.Clear();

                var set = new HashSet<List<Probe>> { list };
                _ = (set.Count, set.Contains(list), set.Remove(list));
                set.Clear();

                var queue = new Queue<Probe>(array);
                queue.Enqueue(a);
                _ = (queue.Count, queue.Peek(), queue.Dequeue(), queue.TryDequeue(out _));
                var stack = new Stack<Probe>(array);
                stack.Push(a);
                _ = (stack.Count, stack.Peek(), stack.Pop());
                var pair = new KeyValuePair<Probe, Probe>(a, b);
                _ = (pair.Key, pair.Value);

                IList<Probe> items = list;
                items.Add(items[0]);
                items.Insert(0, a);
                items.RemoveAt(items.Count - 1);
                var typed = items.GetEnumerator();
                var untyped = ((IEnumerable)list).GetEnumerator();
                _ = (typed.MoveNext(), typed.Current, untyped.MoveNext(), untyped.Current);
                items.Clear();
                IReadOnlyList<Probe> view = list;
                _ = view[view.Count - 1];
                var collection = new Collection<Probe> { a, b };
                _ = collection[collection.Count - 1];
                collection.Clear();

                var shared = new ConcurrentDictionary<int, Probe> { [1] = a };
                _ = (shared.Count, shared.Values, shared.TryAdd(1, b), shared.TryGetValue(1, out _));
                _ = (shared.GetOrAdd(1, b), shared.ContainsKey(1), new ConcurrentBag<Probe> { a, b });
                _ = (shared.Keys, shared.TryRemove(1, out _));
                shared.Clear();
                var line = new ConcurrentQueue<Probe>(array);
                line.Enqueue(a);
                line.TryDequeue(out _);

                _ = (ImmutableArray.Create(a, b)[0], list.ToImmutableArray().Length);
                _ = (ImmutableList.Create(a, b)[0], list.ToImmutableList().Count);
                _ = (ImmutableArray<Probe>.Empty.Add(a), ImmutableList<Probe>.Empty.Add(a));
                _ = (array.Length, Array.Empty<Probe>(), Array.Find(array, p => true), Array.FindAll(array, p => true));
                _ = (Array.Exists(array, p => true), Array.ConvertAll(array, p => p));
                Array.Copy(array, array, 2);

                EqualityComparer<Probe> byX = new ByX();
                IEqualityComparer<Probe> by = byX;
                _ = (byX.Equals(a, b), byX.GetHashCode(a), by.Equals(a, b), by.GetHashCode(a));
                _ = list.Distinct(new ByX()).Count();
                """,
            Declarations = """
                public class ByX : EqualityComparer<Probe>
                {
                    public ByX() : base() { }

                    public override bool Equals(Probe x, Probe y) => x.X == y.X;

                    public override int GetHashCode(Probe probe) => probe.X;
                }
                """,
            Comparisons =
            [
                "EqualityComparer<Probe>.Default.Equals(a, b)",
                .. Searches("list", "Contains IndexOf LastIndexOf Remove"),
                .. Searches("((IList<Probe>)list)", "Contains IndexOf Remove"),
                .. Searches("new Queue<Probe>(list)", "Contains"),
                .. Searches("new Stack<Probe>(list)", "Contains"),
                .. Searches("new LinkedList<Probe>(list)", "Contains Find Remove"),
                .. Searches("new Collection<Probe>(list)", "Contains IndexOf Remove"),
                .. Searches("list.AsReadOnly()", "Contains IndexOf"),
                .. Searches("list.ToImmutableArray()", "Contains IndexOf Remove"),
                .. Searches("list.ToImmutableList()", "Contains IndexOf Remove"),
                .. Searches("new ArrayList(list)", "Contains IndexOf"),
                .. Searches("new Dictionary<int, Probe> { [1] = a }", "ContainsValue"),
                "new ConcurrentDictionary<int, Probe> { [1] = a }.TryUpdate(1, a, b)",
                "new ConcurrentDictionary<int, Probe> { [1] = a }.TryRemove(new KeyValuePair<int, Probe>(1, b))",
                "new Hashtable { { a, 1 } }",
                "Array.IndexOf(array, b)",
                "Array.LastIndexOf(array, new Probe())",
                "array.AsSpan().SequenceEqual(new[] { b, a })",
                "HashCode.Combine(a)",
                .. Searches("new[] { (a, 1) }.AsSpan()", "Contains IndexOf", sought: "(b, 1)"),
            ],
        };

    private static MemberSample Queries =>
        new(nameof(Queries))
        {
            Usings = "using System.Collections.Immutable;",
            Harmless = """
                _ = list.Select(p => p).SelectMany(p => array).Where(p => true).Cast<Probe>().OfType<Probe>().ToList();
                _ = list.OrderBy(p => p.X).ThenBy(p => p.X).ThenByDescending(p => p.X).ToArray();
                _ = list.OrderByDescending(p => p.X).AsEnumerable().Reverse().ToArray();
                _ = list.SkipLast(0).TakeLast(2).Skip(0).SkipWhile(p => false).Take(2).TakeWhile(p => true).ToArray();
                _ = list.Concat(array).Append(a).Prepend(b).DefaultIfEmpty().Zip(array).Chunk(2).ToArray();
                _ = (list.First(), list.FirstOrDefault(), list.Last(), list.LastOrDefault());
                _ = (list.Take(1).Single(), list.Take(1).SingleOrDefault());
                _ = (list.ElementAt(1), list.ElementAtOrDefault(1));
                _ = (list.Any(), list.All(p => true), list.Count(p => true), list.LongCount());
                _ = (list.Sum(p => p.X), list.Average(p => p.X), list.Min(p => p.X), list.Max(p => p.X));
                _ = (list.MinBy(p => p.X), list.MaxBy(p => p.X), list.Aggregate((x, y) => x));
                _ = Enumerable.Empty<Probe>().Concat(Enumerable.Repeat(a, 2)).Zip(Enumerable.Range(0, 2)).ToArray();
                _ = (list.GroupBy(p => p.X).First().Key, list.ToLookup(p => p.X)[0]);

                var frozen = list.ToImmutableArray();
                _ = (frozen.Select(p => p).Count(), frozen.Where(p => true).Count());
                _ = (frozen.Any(), frozen.First(), frozen.ToArray());
                """,
            Comparisons =
            [
                "Enumerable.Contains(list, new Probe())",
                "list.Distinct().Count()",
                "list.DistinctBy(p => p).Count()",
                "list.Except(list).Count()",
                "list.ExceptBy(list, p => p).Count()",
                "list.Intersect(list).Count()",
                "list.IntersectBy(list, p => p).Count()",
                "list.Union(list).Count()",
                "list.UnionBy(list, p => p).Count()",
                "list.SequenceEqual(new[] { b, a })",
                "list.GroupBy(p => p).Count()",
                "list.Join(list, p => p, p => p, (x, y) => 1).Count()",
                "list.GroupJoin(list, p => p, p => p, (x, y) => 1).Count()",
                "list.Take(1).ToDictionary(p => p)",
                "list.ToLookup(p => p)",
                "list.ToHashSet()",
                "list.AsQueryable().Contains(new Probe())",
                "list.AsQueryable().Distinct().Count()",
                "list.AsQueryable().GroupBy(p => p).Count()",
                "list.ToImmutableArray().SequenceEqual(ImmutableArray.Create(b, a))",
            ],
        };

    private static MemberSample Others =>
        new(nameof(Others))
        {
            Usings = "using System.Text;",
            Harmless = """
                _ = (new object(), a.ToString(), ReferenceEquals(a, b), a.GetType().Name, typeof(Probe).FullName);
                _ = (System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(a), new Holder { Probe = a }.Copy());
                ((IDisposable)list.GetEnumerator()).Dispose();
                GC.SuppressFinalize(a);
                (Probe, int)? maybe = (a, 1);
                _ = (maybe.HasValue, maybe.Value, maybe.GetValueOrDefault());
                _ = (new Lazy<Probe>(() => a).Value, Tuple.Create(a, b).Item1, Tuple.Create(a, b).Item2);

                _ = (string.Format("{0}", a), string.Concat(a, b), string.Join(",", list), Convert.ToString(a));
                _ = new StringBuilder().Append(a).AppendLine($"{a}").AppendFormat("{0}", a);
                Console.Write(a);
                Console.WriteLine(a);
                System.Diagnostics.Debug.WriteLine(a);

                var task = Task.FromResult(a);
                await Task.WhenAll(task, Task.Run(() => b), Task.CompletedTask, Task.Delay(0)).ConfigureAwait(false);
                Task.WhenAny(task).Wait();
                _ = (task.Result, await task.ConfigureAwait(false), task.GetAwaiter().GetResult());
                _ = (await ValueTask.FromResult(a).AsTask(), await new ValueTask<Probe>(a).ConfigureAwait(false));
                var source = new TaskCompletionSource<Probe>();
                source.SetResult(a);
                _ = await source.Task;

                var failure = new InvalidOperationException("outer", new Fault { Probe = a });
                _ = (failure.InnerException, failure.Message);
                ArgumentNullException.ThrowIfNull(a);
                """,
            Declarations = """
                public class Holder : EventArgs
                {
                    public Holder() : base() { }

                    public Probe Probe { get; set; }

                    public object Copy() => MemberwiseClone();
                }

                public class Fault : Exception
                {
                    public Probe Probe { get; set; }
                }
                """,
        };

    private static IEnumerable<string> Searches(string collection, string methods, string sought = "new Probe()") =>
        methods.Split(' ').Select(method => $"{collection}.{method}({sought})");
}
