@param org.ryokin.application.statement.StatementText content
@param org.ryokin.documents.printing.Wording words
<html xmlns="http://www.w3.org/1999/xhtml" lang="${content.language().code()}">
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<title>${content.title()} ${content.month()}</title>
<style>
@page { size: A4; margin: 12mm 15mm; }
body { font-family: "BIZ UDPGothic", "Noto Sans JP", "Hiragino Sans", "Yu Gothic", sans-serif; font-size: 8.3pt; line-height: 1.35; color: #1c2733; max-width: 180mm; margin: 0 auto; word-wrap: break-word; }
h1, h2, th { font-weight: normal; }
h1 { font-size: 16pt; margin: 0 0 8pt; padding: 6pt 0 4pt; border-bottom: 2pt solid #14606e; color: #14606e; }
h1 span { font-size: 11pt; color: #1c2733; padding-left: 10pt; }
h2 { font-size: 10pt; margin: 9pt 0 3pt; padding-left: 5pt; border-left: 3pt solid #14606e; }
p { margin: 2pt 0; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; }
tr { page-break-inside: avoid; }
td, th { padding: 0; text-align: left; vertical-align: top; }
.customer { font-size: 14pt; }
.right { text-align: right; }
.notice { border: 1pt solid #a8321e; color: #a8321e; padding: 3pt 6pt; margin: 4pt 0; }
.key { margin-top: 8pt; }
.key td { border: 0.7pt solid #14606e; background: #edf6f7; padding: 5pt 8pt; }
.key p { font-size: 15pt; text-align: right; }
.rows td, .rows th { padding: 2pt 3pt; border-bottom: 0.4pt solid #c5cfd6; }
.detail, .notes { font-size: 7pt; color: #4d5b68; }
.sum td, .sum th { border-top: 1pt solid #14606e; border-bottom: 1pt solid #14606e; background: #edf6f7; font-size: 11pt; }
.chart td { text-align: center; vertical-align: bottom; font-size: 7.5pt; }
.chart .months td { border-top: 0.6pt solid #4d5b68; }
.bar { width: 18pt; margin: 0 auto; background: #9cc3ca; }
.current { background: #14606e; }
.notes { margin-top: 8pt; }
</style>
</head>
<body>
<h1>${content.title()} <span>${content.month()}</span></h1>
<table><tr>
  <td class="customer">${content.customer()}</td>
  <td class="right">@for(String line : content.issuer())<p>${line}</p>@endfor</td>
</tr></table>
@for(String notice : content.notices())<p class="notice">${notice}</p>@endfor
<table class="key"><tr>
  <td>${words.say("statement.to-pay")}<p>${content.toPay()}</p></td>
  <td>${words.say("statement.due-date")}<p>${content.dueDate()}</p></td>
  <td>${words.say("statement.kwh")}<p>${content.kwh()}</p></td>
</tr></table>
<table><tr>
  <td style="width: 57%; padding-right: 12pt">
    <h2>${words.say("statement.heading.contract")}</h2>
    <table class="rows">
    @for(var row : content.contract())<tr><th style="width: 29%">${row.label()}</th><td>${row.value()}</td></tr>@endfor
    </table>
  </td>
  <td>
    @if(!content.usage().isEmpty())
    <h2>${words.say("statement.heading.usage")}</h2>
    <table class="rows">
    @for(var row : content.usage())<tr><th style="width: 66%">${row.label()}</th><td class="right">${row.value()}</td></tr>@endfor
    </table>
    <h2>${words.say("statement.heading.unit-prices")}</h2>
    <table class="rows">
    @for(var row : content.unitPrices())<tr><th style="width: 67%">${row.label()}</th><td class="right">${row.value()}</td></tr>@endfor
    </table>
    @endif
  </td>
</tr></table>
<h2>${words.say("statement.heading.charges")}</h2>
<table class="rows">
@for(var row : content.charges())
  <tr><th style="width: 33%">${row.label()}</th><td class="detail">${row.detail()}</td><td class="right" style="width: 13%">${row.value()}</td></tr>
@endfor
</table>
<table class="rows" style="margin-top: 4pt">
@for(var row : content.totals())<tr><th style="width: 75%">${row.label()}</th><td class="right">${row.value()}</td></tr>@endfor
  <tr class="sum"><th>${words.say("statement.to-pay")}</th><td class="right">${content.toPay()}</td></tr>
</table>
<div style="page-break-inside: avoid">
<h2>${words.say("statement.heading.chart")}</h2>
<table class="chart">
  <tr>@for(var bar : content.chart())<td>${bar.kwh()}<div class="${bar.current() ? "bar current" : "bar"}" style="height: ${bar.height()}pt"></div></td>@endfor</tr>
  <tr class="months">@for(var bar : content.chart())<td>${bar.month()}</td>@endfor</tr>
</table>
</div>
<div class="notes">@for(String note : content.footnotes())<p>${note}</p>@endfor</div>
</body>
</html>
