namespace Orders;

public class OrderRequest
{
    public string Customer { get; set; } = "";
    public List<LineDto> Lines { get; set; } = [];
}

public class LineDto
{
    public string Sku { get; set; } = "";
    public int Quantity { get; set; }

    public override bool Equals(object? obj) => obj is LineDto other && Sku == other.Sku && Quantity == other.Quantity;

    public override int GetHashCode() => HashCode.Combine(Sku, Quantity);
}

public class OrderDto
{
    public int Id { get; set; }
    public string Customer { get; set; } = "";
    public int Items { get; set; }

    public override bool Equals(object? obj) => obj is OrderDto other && Id == other.Id && Customer == other.Customer;

    public override int GetHashCode() => HashCode.Combine(Id, Customer);
}

public class OrderRow : IEquatable<OrderRow>
{
    public string Customer { get; set; } = "";
    public int Items { get; set; }

    public override bool Equals(object? obj) => Equals(obj as OrderRow);

    public bool Equals(OrderRow? other) => other is not null && Customer == other.Customer && Items == other.Items;

    public override int GetHashCode() => HashCode.Combine(Customer, Items);
}

public class Receipt
{
    public string To { get; set; } = "";
    public int OrderId { get; set; }

    public override bool Equals(object? obj) => obj is Receipt other && To == other.To && OrderId == other.OrderId;

    public override int GetHashCode() => HashCode.Combine(To, OrderId);
}
