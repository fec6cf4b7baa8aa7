namespace Billing;

public class Invoice : IEquatable<Invoice>
{
    public string Customer { get; set; }

    public List<string> Items { get; set; } = [];

    public double Total { get; set; }

    public bool Equals(Invoice other) =>
        other != null
        && string.Equals(Customer, other.Customer, StringComparison.OrdinalIgnoreCase)
        && Items.SequenceEqual(other.Items)
        && Math.Abs(Total - other.Total) <= 0.005;

    public override bool Equals(object obj) => Equals(obj as Invoice);

    public override int GetHashCode() => Items.Count;
}
