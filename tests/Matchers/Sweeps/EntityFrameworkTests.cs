using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using static AssertLint.Tests.Runtime.Row;

namespace AssertLint.Tests.Runtime.Sweeps;

[Trait("Category", "Slow")]
public sealed class EntityFrameworkTests : IDisposable
{
    private readonly SqliteConnection connection = new("Data Source=:memory:");

    public EntityFrameworkTests()
    {
        connection.Open();
        using var library = new Library(connection);
        library.Database.EnsureCreated();
        library.AddRange(new Author { Name = "Ada", Books = [new() { Title = "Notes" }] }, new Author { Name = "Bob" });
        library.SaveChanges();
    }

    [Fact]
    public void A_proxy_matches_a_proxy_of_the_same_row()
    {
        using var one = new Library(connection);
        using var other = new Library(connection);

        Hold(Yes(one.Authors.Find(1), other.Authors.Find(1)), No(one.Authors.Find(1), other.Authors.Find(2)));
    }

    [Fact]
    public void A_query_stands_for_its_items()
    {
        using var library = new Library(connection);
        var names = library.Authors.OrderBy(author => author.Id).Select(author => author.Name);

        Hold(
            Yes(new[] { "Ada", "Bob" }, names),
            No(new[] { "Ada" }, names),
            Yes(library.Authors.ToList(), library.Authors)
        );
    }

    public void Dispose() => connection.Dispose();

    public class Author
    {
        public int Id { get; set; }

        public string Name { get; set; } = "";

        public virtual List<Book> Books { get; set; } = [];
    }

    public class Book
    {
        public int Id { get; set; }

        public string Title { get; set; } = "";

        public virtual Author? Author { get; set; }
    }

    private sealed class Library(SqliteConnection connection) : DbContext
    {
        public DbSet<Author> Authors => Set<Author>();

        protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) =>
            optionsBuilder.UseLazyLoadingProxies().UseSqlite(connection);
    }
}
