namespace Shop.Model;

public delegate string Filter(string text);
public record Order(string Name, string Note);
public interface INamed { string Title { get; } }

public partial class Box : INamed
{
    string held;
    public string Auto { get; set; }
    public string Title => Auto;
    public string Held { get => held; set => held = value; }
    public string Dropped { get => "none"; set { } }
    public string this[int index] => index == 0 ? held : held + "!";
}

public static class Texts
{
    public static string Same(this string text) => text;
    public static string Blank(this string text) => "";
}
