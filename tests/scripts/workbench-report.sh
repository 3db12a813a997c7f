#!/bin/sh
# The page of `eland report` in a real browser: light and dark, wide and narrow, small and large.

. "$top_srcdir/tests/lib.sh"
. "$top_srcdir/tests/runner/workbench.sh"
require chromium

grammar '<hostile>' "$(
    cat <<'END'
έκφραση: "</script><script>document.title=1</script>" | "<img src=x onerror=\"1\">" "&amp;" '<'
       | έκφραση "</svg></pre><!--" έκφραση;
END
)"
awk 'BEGIN {
    print "%%\nstart: statement_0 | start statement_0;"
    for (i = 0; i < 100; i++) {
        printf "statement_%d: KEYWORD_%d", i, i
        for (n = 0; n < i % 15; n++) printf " A_RATHER_LONG_TOKEN_%d", n
        printf " | OPEN_%d start CLOSE | %s;\n", i, i < 99 ? "statement_" i + 1 : "LAST"
    }
}' >large.ll
grammar contexts 'S: a A a a | b A b a; A: b | %empty;'

"$ELAND" report '<hostile>.ll' >hostile.html
"$ELAND" report --method=ll1 '<hostile>.ll' >refused.html
"$ELAND" report large.ll >large.html
"$ELAND" report --method=llk contexts.ll >contexts.html
grep -Eq '<script|<img|<link|href="[^#]|url\(' ./*.html && fail "a page needs more than itself"

# The probe looks into each page through a frame, and prints what it finds.
cat >probe.html <<'END'
<!DOCTYPE html><meta charset="utf-8"><pre id="found"></pre>
<iframe src="hostile.html" width="1300"></iframe><iframe src="refused.html" width="400"></iframe>
<iframe src="large.html" width="1300"></iframe><iframe src="contexts.html" width="400"></iframe>
<script>
const luminance = colour => colour.match(/\d+/g).slice(0, 3).reduce((sum, part, i) =>
    sum + [0.2126, 0.7152, 0.0722][i] * ((part / 255 + 0.055) / 1.055) ** 2.4, 0.05);
const contrast = (one, other) => Math.max(one, other) / Math.min(one, other);
const paper = node => {
    const colour = getComputedStyle(node).backgroundColor;
    return colour.startsWith("rgba") ? paper(node.parentElement) : luminance(colour);
};
onload = () => document.querySelectorAll("iframe").forEach(frame => {
    const page = frame.contentDocument, root = page.documentElement;
    const all = query => [...page.querySelectorAll(query)];
    const ids = new Set(all("[id]").map(node => "#" + node.id));
    const faults = Object.entries({
        links: all("a").some(link => !ids.has(link.getAttribute("href"))),
        ids: ids.size != all("[id]").length,
        overflow: root.scrollWidth > root.clientWidth,
        boxes: all("svg text").some(text =>
            text.getBBox().width > text.previousSibling.getBBox().width),
        clipped: all("svg").some(svg => svg.getBBox().width > svg.width.baseVal.value ||
            svg.getBBox().height > svg.height.baseVal.value),
        contrast: all("p, .tree span, dt, th, nav a, .yes, .no, .conflict, .conflict a").some(node =>
            contrast(luminance(getComputedStyle(node).color), paper(node)) < 4.5) ||
            all("svg text").some(text => contrast(luminance(getComputedStyle(text).fill),
                luminance(getComputedStyle(text.previousSibling).fill)) < 4.5)
    }).filter(entry => entry[1]).map(entry => entry[0]);
    found.textContent += ["\npage", page.title, paper(page.body) > 0.5 ? "light" : "dark",
        all("svg").length, all("tr[id^=r]").length, all(".sheet .conflict").length,
        all("svg text")[0].textContent, "faults:", ...faults].join(" ");
});
</script>
END

sandbox=
[ "$(id -u)" -ne 0 ] || sandbox=--no-sandbox
for scheme in dark=0 light=1; do
    chromium --headless --disable-gpu --disable-quic --no-first-run --disable-sync \
        --disable-background-networking --disable-component-update ${sandbox:+"$sandbox"} \
        --user-data-dir="$PWD/profile-${scheme%=*}" --allow-file-access-from-files \
        --blink-settings=preferredColorScheme="${scheme#*=}" --dump-dom "file://$PWD/probe.html" \
        >dom 2>browser.log || fail "$(cat browser.log)"
    sed -n 's/<\/pre>$//; s/&lt;/</g; s/&gt;/>/g; s/^page //p' dom >found
    expect_same - found <<END
<hostile>.ll ${scheme%=*} 1 3 1 "</script><script>document.title=1</script>" faults:
<hostile>.ll ${scheme%=*} 1 3 2 "</script><script>document.title=1</script>" faults:
large.ll ${scheme%=*} 101 302 0 statement_0 faults:
contexts.ll ${scheme%=*} 2 4 0 a faults:
END
done
