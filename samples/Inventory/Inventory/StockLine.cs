namespace Inventory;

public class StockLine
{
    public Guid Id { get; set; }

    public string Sku { get; set; }

    public int Quantity { get; set; }

    public override bool Equals(object obj)
    {
        var other = (StockLine)obj;
        return Sku == other.Sku && Quantity == other.Quantity;
    }

    public override int GetHashCode() => HashCode.Combine(Id, Sku);
}
