using System.Xml.Linq;

namespace StringIndex.Export;

/// <summary>Builds SVG elements.</summary>
internal static class Svg
{
    private static readonly XNamespace Namespace = "http://www.w3.org/2000/svg";

    public static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(Namespace + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));

    public static XElement Label(int x, int y, string text, string anchor = "middle", int size = 12) =>
        Element("text", ("x", x), ("y", y), ("text-anchor", anchor), ("font-size", size)).With(Printable.Of(text));

    public static XElement With(this XElement element, params object[] content)
    {
        element.Add(content);
        return element;
    }
}
