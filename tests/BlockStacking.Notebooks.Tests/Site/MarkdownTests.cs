using BlockStacking.Notebooks.Markup;

namespace BlockStacking.Notebooks.Tests;

public class MarkdownTests
{
    [Theory]
    [InlineData("the $n$th lane", "data-tex=\"n\">n</span>th")]
    [InlineData("so $$a*b*c$$ holds", "maths display\" data-tex=\"a*b*c\"")]
    [InlineData("$a<b$", "data-tex=\"a&lt;b\">a&lt;b<")]
    [InlineData("$5 or $6", "$5 or $6")]
    [InlineData(@"\$x\$", "$x$")]
    [InlineData("`$x$`", "<code>$x$</code>")]
    [InlineData("| A |\n|---|\n| $|x|$ |", "data-tex=\"|x|\"")]
    [InlineData("[next](02-b.ipynb#Top)", "<a href=\"02-b.html#Top\">next</a>")]
    [InlineData("[later](09-not-run.ipynb)", "<p>later</p>")]
    [InlineData("<script>x</script>", "&lt;script&gt;")]
    public void Markdown_is_rendered_as_a_notebook_shows_it(string markdown, string expected) =>
        Assert.Contains(expected, new MarkdownHtml(["02-b"]).Render(markdown, allowHtml: false).ToString());

    [Theory]
    [InlineData("\\begin{align}\na &= b_1 * c_2 * d \\\\\n\\end{align}", "display\" data-tex=\"\\begin{align}\na &amp;= b_1 * c_2 * d")]
    [InlineData("~~~\necho $a$\n~~~", "<code>echo $a$\n</code>")]
    [InlineData("Text\n\n    echo $a$", "<code>echo $a$\n</code>")]
    [InlineData("- item\n\n  ````\n  ``` $a$\n  ````", "<code>``` $a$\n</code>")]
    [InlineData("[$b$](https://example.org/$a$/x \"$c$\")", "href=\"https://example.org/$a$/x\" title=\"$c$\"><span class=\"maths\"")]
    [InlineData("[x][1]\n\n[1]: https://example.org/$a$", "href=\"https://example.org/$a$\"")]
    [InlineData("See https://example.org/?$top=1&$skip=2 now", ">https://example.org/?$top=1&amp;$skip=2</a>")]
    [InlineData("<a href=\"a$b$.html\">$c$</a>", "href=\"a$b$.html\"><span class=\"maths\"")]
    [InlineData("![$a$](b.png)", "alt=\"$a$\"")]
    [InlineData("It costs $5, and `$x` is a name", "$5, and <code>$x</code>")]
    [InlineData("$f[i](x)$ and $a<b$, $c>d$", "data-tex=\"f[i](x)\"")]
    [InlineData("```csharp\nvar a = \"<b>\";\n```", "<span class=\"keyword\">var</span> a = <span class=\"string\">&quot;&lt;b&gt;")]
    public void A_users_own_text_keeps_its_content(string markdown, string expected) =>
        Assert.Contains(expected, new MarkdownHtml([]).Render(markdown, allowHtml: true).ToString());

    [Fact]
    public void A_formula_in_a_quotation_loses_the_quotation_marks() =>
        Assert.Contains("data-tex=\"a\n+ b\"", new MarkdownHtml([]).Render("> $$\n> a\n> + b\n> $$", allowHtml: true).ToString());

    [Fact]
    public void Computed_prose_cannot_be_made_to_load_or_run_anything()
    {
        var html = new MarkdownHtml([])
            .Render("![a](pixel.png) [b](javascript:alert(1)) <javascript:alert(2)>", allowHtml: false).ToString();

        Assert.DoesNotContain("<img", html);
        Assert.DoesNotContain("href", html);
        Assert.Contains("![a](pixel.png)", html);
    }

    [Theory]
    [InlineData(@"x^* \approx \sqrt{\frac{Qa}{2z}}. \tag{10}", "x* ≈ √(Qa/(2z)). \u2003\u2003(10)")]
    [InlineData(@"\left\lceil \frac{n}{zx} \right\rceil", "⌈ n/(zx) ⌉")]
    [InlineData(@"\frac{Q(P - \lambda)}{P}", "(Q(P - λ))/P")]
    [InlineData(@"\begin{aligned} a &= b \\ &= c \end{aligned}", "a = b\n= c")]
    [InlineData(@"\frac{1}{\lambda}\biggl(1 + 2\Bigr)", "1/λ (1 + 2)")]
    [InlineData(@"\frac{unclosed", "unclosed/")]
    public void Without_KaTeX_a_formula_is_spelled_out(string tex, string expected) => Assert.Equal(expected, PlainTex.Of(tex));

    [Fact]
    public void Highlighting_keeps_the_code_and_finds_no_keyword_in_a_string()
    {
        var html = CodeHtml.Highlight("var a = \"in <b>\"; // if").ToString();

        Assert.Equal(
            """<span class="keyword">var</span> a = <span class="string">&quot;in &lt;b&gt;&quot;</span>; <span class="comment">// if</span>""",
            html);
    }
}
