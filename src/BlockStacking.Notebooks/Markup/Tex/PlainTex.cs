using System.Text;
using System.Text.RegularExpressions;

namespace BlockStacking.Notebooks.Markup;

/// <summary>Spells out the TeX that the lessons use as one would type it: <c>\sqrt{\frac{Qa}{2z}}</c> is √(Qa/(2z)).</summary>
internal sealed partial class PlainTex
{
    private static readonly Dictionary<string, string> Signs = """
        alpha α beta β gamma γ delta δ Delta Δ epsilon ε varepsilon ε theta θ lambda λ mu μ pi π rho ρ psi ψ phi φ varphi φ Phi Φ sigma σ tau τ
        sum Σ prod Π int ∫ infty ∞ partial ∂ approx ≈ le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ pm ± times × cdot · to → in ∈ sim ~
        Rightarrow ⇒ Longrightarrow ⇒ implies ⇒ propto ∝ dots … ldots … cdots … lceil ⌈ rceil ⌉ lfloor ⌊ rfloor ⌋
        lt < gt > lvert | rvert | mid | ast * star * bmod mod ell ℓ
        """
        .Split((char[])[' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
        .Chunk(2)
        .ToDictionary(pair => $"\\{pair[0]}", pair => pair[1]);

    private readonly Queue<string> tokens;

    private PlainTex(string tex) => tokens = new(Token().Matches(tex).Select(token => token.Value));

    public static string Of(string tex)
    {
        var lines = new PlainTex(tex).Sequence(inGroup: false).Split('\n');
        return string.Join('\n', lines.Select(line => SpareSpace().Replace(line, "")));
    }

    /// <summary>Brackets a part unless it reads as one: a number or a letter, or if not strict, a product such as Qa.</summary>
    private static string Bracketed(string part, bool strict)
    {
        var isOneSymbol = part.Length == 1 || part.All(char.IsAsciiDigit);
        var readsAsOne = strict ? isOneSymbol : part.All(char.IsLetterOrDigit);
        return readsAsOne ? part : $"({part})";
    }

    [GeneratedRegex(@"\\\\(\[[^\]]*\])?|\\[a-zA-Z]+|\\.|\s+|.", RegexOptions.Singleline)]
    private static partial Regex Token();

    [GeneratedRegex(@"^ +|(?<=[ (]) +| +(?=[),.*]|$)")]
    private static partial Regex SpareSpace();

    private string Sequence(bool inGroup)
    {
        var text = new StringBuilder();
        while (tokens.TryDequeue(out var token) && !(inGroup && token == "}"))
        {
            text.Append(Spell(token));
        }

        return text.ToString();
    }

    private string Argument()
    {
        while (tokens.TryDequeue(out var token))
        {
            if (!string.IsNullOrWhiteSpace(token))
            {
                return Spell(token).Trim();
            }
        }

        return "";
    }

    private string SkipArgument()
    {
        Argument();
        return "";
    }

    private string Spell(string token) => token switch
    {
        "{" => Sequence(inGroup: true),
        @"\frac" or @"\tfrac" or @"\dfrac" => $" {Bracketed(Argument(), strict: false)}/{Bracketed(Argument(), strict: true)} ",
        @"\sqrt" => $"√{Bracketed(Argument(), strict: true)}",
        "^" => Argument() switch { "*" => "*", "2" => "²", var power => $"^{Bracketed(power, strict: true)} " },
        "_" => $"_{Bracketed(Argument(), strict: true)} ",
        @"\tag" => $"\u2003\u2003({Argument()})",
        @"\bar" or @"\overline" => $"mean({Argument()})",
        @"\hat" => $"{Argument()}\u0302",
        @"\underbrace" or @"\boxed" => $"[{Argument()}]",
        @"\begin" or @"\end" or @"\label" => SkipArgument(),
        @"\text" or @"\mathrm" or @"\operatorname" or @"\mathbf" or @"\mathbb" or @"\mathit" or @"\textstyle" or @"\displaystyle" => "",
        @"\left" or @"\right" or @"\!" or ['\\', 'b' or 'B', 'i', 'g', ..] => "",
        @"\quad" or @"\qquad" or @"\," or @"\;" or @"\ " or "&" or "~" => " ",
        ['\\', '\\', ..] => "\n",
        ['\\', .. var name] => Signs.GetValueOrDefault(token, name),
        _ => string.IsNullOrWhiteSpace(token) ? " " : token,
    };
}
