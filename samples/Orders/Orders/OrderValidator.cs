namespace Orders;

public static class OrderValidator
{
    /// <summary>What is wrong with the request, or null.</summary>
    public static string? FaultOf(OrderRequest request)
    {
        if (request.Lines.Count == 0)
            return "The order is empty.";

        // This really compares lines, so their Equals must stay.
        var repeatsLine = request.Lines.Distinct().Count() < request.Lines.Count;
        return repeatsLine ? "A line was sent twice." : null;
    }
}
