@import org.ryokin.csv.statement.StatementView
@param StatementView s
<html xmlns="http://www.w3.org/1999/xhtml" lang="${s.language()}">
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<title>${s.title()} ${s.month()}</title>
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
<h1>${s.title()} <span>${s.month()}</span></h1>
<table><tr>
  <td class="customer">${s.customer()}</td>
  <td class="right">@for(String line : s.issuer())<p>${line}</p>@endfor</td>
</tr></table>
@for(String notice : s.notices())<p class="notice">${notice}</p>@endfor
<table class="key"><tr>
  <td>${s.say("今回のお支払額", "To pay")}<p>${s.toPay()}</p></td>
  <td>${s.say("お支払期日", "Due date")}<p>${s.dueDate()}</p></td>
  <td>${s.say("ご使用量", "Usage")}<p>${s.kwh()}</p></td>
</tr></table>
<table><tr>
  <td style="width: 57%; padding-right: 12pt">
    <h2>${s.say("ご契約内容", "Your contract")}</h2>
    <table class="rows">
    @for(var item : s.contract())<tr><th style="width: 29%">${item.label()}</th><td>${item.value()}</td></tr>@endfor
    </table>
  </td>
  <td>
    @if(!s.usage().isEmpty())
    <h2>${s.say("ご使用量の内訳", "Usage by band")}</h2>
    <table class="rows">
    @for(var item : s.usage())<tr><th style="width: 66%">${item.label()}</th><td class="right">${item.value()}</td></tr>@endfor
    </table>
    <h2>${s.say("今月の単価", "This month's unit prices")}</h2>
    <table class="rows">
    @for(var item : s.unitPrices())<tr><th style="width: 67%">${item.label()}</th><td class="right">${item.value()}</td></tr>@endfor
    </table>
    @endif
  </td>
</tr></table>
<h2>${s.say("料金の内訳（円・税込）", "Charges (yen, tax included)")}</h2>
<table class="rows">
@for(var item : s.charges())
  <tr><th style="width: 33%">${item.label()}</th><td class="detail">${item.detail()}</td><td class="right" style="width: 13%">${item.value()}</td></tr>
@endfor
</table>
<table class="rows" style="margin-top: 4pt">
@for(var item : s.totals())<tr><th style="width: 75%">${item.label()}</th><td class="right">${item.value()}</td></tr>@endfor
  <tr class="sum"><th>${s.say("今回のお支払額", "To pay")}</th><td class="right">${s.toPay()}</td></tr>
</table>
<div style="page-break-inside: avoid">
<h2>${s.say("13か月のご使用量（kWh）", "Usage over 13 months (kWh)")}</h2>
<table class="chart">
  <tr>@for(var bar : s.chart())<td>${bar.kwh()}<div class="${bar.current() ? "bar current" : "bar"}" style="height: ${bar.height()}pt"></div></td>@endfor</tr>
  <tr class="months">@for(var bar : s.chart())<td>${bar.month()}</td>@endfor</tr>
</table>
</div>
<div class="notes">@for(String note : s.footnotes())<p>${note}</p>@endfor</div>
</body>
</html>
