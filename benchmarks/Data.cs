namespace AssertLint.Benchmarks;

public sealed class Flat
{
    public int Id { get; init; } = 7;

    public long Version { get; init; } = 12;

    public string Name { get; init; } = new('n', 12);

    public string Email { get; init; } = new('e', 20);

    public string City { get; init; } = new('c', 8);

    public decimal Balance { get; init; } = 10.5m;

    public double Score { get; init; } = 0.25;

    public bool IsActive { get; init; } = true;

    public Guid Key { get; init; } = new(1, 2, 3, new byte[8]);

    public DateTime Joined { get; init; } = DateTime.UnixEpoch;

    public static bool Same(Flat a, Flat b) =>
        a.Id == b.Id
        && a.Version == b.Version
        && a.Name == b.Name
        && a.Email == b.Email
        && a.City == b.City
        && a.Balance == b.Balance
        && a.Score == b.Score
        && a.IsActive == b.IsActive
        && a.Key == b.Key
        && a.Joined == b.Joined;
}

public sealed class Grid
{
    public List<List<int>> Rows { get; init; } =
    [.. Enumerable.Range(0, 50).Select(row => Enumerable.Range(row, 200).ToList())];

    public static bool Same(Grid a, Grid b) => Lists.Same(a.Rows, b.Rows, (x, y) => x.SequenceEqual(y));
}

public sealed class Line
{
    public required string Sku { get; init; }

    public int Quantity { get; init; }

    public decimal Price { get; init; }
}

public sealed class Order
{
    public int Id { get; init; }

    public string Customer { get; init; } = "";

    public List<Line> Lines { get; init; } = [];

    public static List<Order> Many(int count, int firstId = 0) =>
        [
            .. Enumerable
                .Range(firstId, count)
                .Select(id => new Order
                {
                    Id = id,
                    Customer = $"customer {id}",
                    Lines =
                    [
                        .. Enumerable
                            .Range(0, 3)
                            .Select(line => new Line
                            {
                                Sku = $"sku {id}.{line}",
                                Quantity = line,
                                Price = id,
                            }),
                    ],
                }),
        ];

    public static bool Same(Order a, Order b) =>
        a.Id == b.Id
        && a.Customer == b.Customer
        && Lists.Same(a.Lines, b.Lines, (x, y) => x.Sku == y.Sku && x.Quantity == y.Quantity && x.Price == y.Price);
}

public static class Lists
{
    public static bool Same<T>(List<T> a, List<T> b, Func<T, T, bool> same)
    {
        var index = 0;
        while (index < a.Count && index < b.Count && same(a[index], b[index]))
            index++;

        return index == a.Count && index == b.Count;
    }

    public static T[] Shuffled<T>(IEnumerable<T> items)
    {
        T[] all = [.. items];
        new Random(1).Shuffle(all);
        return all;
    }
}
