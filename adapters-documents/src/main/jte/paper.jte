@param org.ryokin.documents.statement.PaperText content
@param org.ryokin.documents.printing.Wording words
!{var head = content.head(); var workings = content.workings();}<html xmlns="http://www.w3.org/1999/xhtml" lang="${words.language().code()}">
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<title>${head.title()} ${head.footer()}</title>
<style>
@page { size: A4; margin: 10mm 5mm 12mm; @bottom-center { content: element(footer); vertical-align: top; } }
body { font-family: "BIZ UDPGothic", "Noto Sans JP", "Hiragino Sans", "Yu Gothic", sans-serif; font-size: 8pt; line-height: 1.3; color: #1c2733; width: 180mm; margin: 0 auto; padding: 0 10mm; word-wrap: break-word; }
h1, h2, th { font-weight: normal; }
h1 { font-size: 13pt; margin: 0 0 3pt; padding-bottom: 2pt; border-bottom: 1.5pt solid #14606e; color: #14606e; }
h1 span { display: inline-block; font-size: 8.5pt; }
.marks { font-size: 11pt; color: #a8321e; }
h2 { font-size: 9pt; margin: 6pt 0 2pt; padding-left: 4pt; border-left: 3pt solid #14606e; page-break-after: avoid; }
p { margin: 0; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; }
tr, .whole { page-break-inside: avoid; }
td, th { padding: 0; text-align: left; vertical-align: top; }
.right { text-align: right; }
.left-half { width: 52%; padding-right: 12pt; }
.fold { position: fixed; width: 4mm; border-top: 0.4pt solid #4d5b68; }
.footer { position: running(footer); text-align: center; font-size: 7pt; color: #4d5b68; }
.page:after { content: counter(page) " / " counter(pages); }
.envelope { width: 104mm; height: 50mm; }
.window { margin: 5mm 0 0 10mm; width: 80mm; color: #000; }
.name { font-size: 125%; margin-top: 5pt; }
.issuer { margin-top: 5pt; }
.issuer p:first-child { font-size: 10pt; }
.notice { border: 0.7pt solid #14606e; padding: 2pt 6pt; margin-bottom: 3pt; }
.urgent { border-color: #a8321e; color: #a8321e; }
.key { table-layout: auto; }
.box { border: 0.7pt solid #14606e; background: #edf6f7; padding: 3pt 8pt; }
.box p { font-size: 15pt; text-align: right; }
.box td { font-size: 10.5pt; }
.rows td, .rows th { padding: 1.1pt 3pt; border-bottom: 0.4pt solid #c5cfd6; }
.how td, .how th { padding: 0.5pt 3pt; }
.detail, .notes { font-size: 7pt; color: #4d5b68; }
.group td { background: #f1f3f5; }
.group { page-break-after: avoid; }
.sum td, .sum th { border-top: 0.8pt solid #14606e; border-bottom: 0.8pt solid #14606e; background: #edf6f7; }
.reference { margin: 2pt 3pt 0; }
.chart td { text-align: center; vertical-align: bottom; font-size: 7pt; }
.chart .months td { border-top: 0.6pt solid #4d5b68; }
.wide td { font-size: 6pt; }
.measure { width: 68pt; font-size: 6.5pt; vertical-align: bottom; }
.power td, .power th { border-top: 0.4pt solid #c5cfd6; }
.bar { width: 18pt; margin: 0 auto; background: #9cc3ca; }
.current { background: #14606e; }
.notes { margin: 3pt 3pt 0; }
@media screen { .fold, .footer { display: none; } body { padding: 10mm; } }
</style>
</head>
<body>
<div class="footer">${head.footer()} &#160; <span class="page"></span></div>
<div class="fold" style="top: 89mm; left: 0"></div><div class="fold" style="top: 89mm; right: 0"></div>
<div class="fold" style="top: 188mm; left: 0"></div><div class="fold" style="top: 188mm; right: 0"></div>
<table><tr>
  <td class="envelope"><div class="window" style="font-size: ${head.window().points()}pt">
    @for(String line : head.window().address())<p>${line}</p>@endfor
    <div class="name">@for(String line : head.window().name())<p>${line}</p>@endfor</div>
  </div></td>
  <td>
    @if(!head.marks().isEmpty())<p class="marks">${head.marks()}</p>@endif
    <h1>${head.title()} <span>${head.qualifier()}</span></h1>
    @for(String line : head.references())<p>${line}</p>@endfor
    <div class="issuer">@for(String line : head.issuer())<p>${line}</p>@endfor</div>
  </td>
</tr></table>
@for(var notice : content.notices())<p class="${notice.urgent() ? "notice urgent" : "notice"}">${notice.text()}</p>@endfor
<table class="key"><tr>
@for(var box : content.headlines())
  <td class="box">${box.label()}
    @if(box.parts().isEmpty())<p>${box.value()}</p>@else
    <table style="table-layout: auto">@for(var row : box.parts())<tr><td>${row.label()}</td><td class="right">${row.value()}</td></tr>@endfor</table>
    @endif
  </td>
@endfor
</tr></table>
@if(!content.dues().isEmpty())
<h2>${words.say("paper.heading.dues")}</h2>
<table class="rows">
@for(var row : content.dues())<tr><th style="width: 36%">${row.label()}</th><td>${row.detail()}</td><td class="right" style="width: 15%">${row.value()}</td></tr>@endfor
</table>
@endif
@if(!content.waysToPay().isEmpty())
<h2>${words.say("paper.heading.how")}</h2>
<table class="how">
@for(var row : content.waysToPay())<tr><th style="width: 15%">${row.label()}</th><td>${row.value()}</td></tr>@endfor
</table>
@endif
<div class="notes">@for(String note : content.paymentNotes())<p>${note}</p>@endfor</div>
@if(workings != null && !content.totals().isEmpty())
<table><tr>
  <td class="left-half">@template.paperLines(content = content, words = words, wide = false)</td>
  <td>@template.paperBalance(content = content, words = words)</td>
</tr></table>
@elseif(!content.balance().isEmpty())
@if(!content.totals().isEmpty())@template.paperLines(content = content, words = words, wide = true)@endif
<div class="whole">@template.paperBalance(content = content, words = words)</div>
@endif
@if(workings != null)
<table><tr>
  <td class="left-half">
    <h2>${words.say("statement.heading.contract")}</h2>
    <table class="rows">
    @for(var row : workings.contract())<tr><th style="width: 29%">${row.label()}</th><td>${row.value()}</td></tr>@endfor
    </table>
  </td>
  <td>
    @if(!workings.usage().isEmpty())
    <h2>${words.say("paper.heading.usage")}</h2>
    <table class="rows">
    @for(var row : workings.usage())<tr><th style="width: 70%">${row.label()}</th><td class="right">${row.value()}</td></tr>@endfor
    @for(var row : workings.unitPrices())<tr><th style="width: 70%">${row.label()}</th><td class="right">${row.value()}</td></tr>@endfor
    </table>
    @endif
  </td>
</tr></table>
@if(!workings.charges().isEmpty())
<h2>${words.say("statement.heading.charges")}</h2>
<table class="rows">
@for(var row : workings.charges())
  <tr><th style="width: 36%">${row.label()}</th><td class="detail">${row.detail()}</td><td class="right" style="width: 15%">${row.value()}</td></tr>
@endfor
  <tr class="sum"><th colspan="2">${workings.total().label()}</th><td class="right">${workings.total().value()}</td></tr>
</table>
@if(!workings.reference().isEmpty())<p class="detail reference">${workings.reference()}</p>@endif
<div class="whole">
<h2>${words.say(workings.power().isEmpty() ? "statement.heading.chart" : "statement.heading.power")}</h2>
<table class="${workings.power().isEmpty() ? "chart" : "chart wide"}">
  <tr>@if(!workings.power().isEmpty())<th class="measure">${words.say("statement.power.kwh")}</th>@endif@for(var bar : workings.chart())<td>${bar.kwh()}<div class="${bar.current() ? "bar current" : "bar"}" style="height: ${bar.height()}pt"></div></td>@endfor</tr>
  <tr class="months">@if(!workings.power().isEmpty())<td></td>@endif@for(var bar : workings.chart())<td>${bar.month()}</td>@endfor</tr>
@for(var row : workings.power())  <tr class="power"><th class="measure">${row.label()}</th>@for(String figure : row.figures())<td>${figure}</td>@endfor</tr>
@endfor
</table>
</div>
@endif
@endif
<div class="notes">@for(String note : content.footnotes())<p>${note}</p>@endfor</div>
</body>
</html>
