@param org.ryokin.documents.statement.NoticeText content
@param org.ryokin.documents.printing.Wording words
<html xmlns="http://www.w3.org/1999/xhtml" lang="${words.language().code()}">
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<title>${words.say("revision.title")} ${content.references().get(0)}</title>
<style>
@page { size: A4; margin: 10mm 5mm 12mm; @bottom-center { content: element(footer); vertical-align: top; } }
body { font-family: "BIZ UDPGothic", "Noto Sans JP", "Hiragino Sans", "Yu Gothic", sans-serif; font-size: 9pt; line-height: 1.3; color: #1c2733; width: 180mm; margin: 0 auto; padding: 0 10mm; word-wrap: break-word; }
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
.fold { position: fixed; width: 4mm; border-top: 0.4pt solid #4d5b68; }
.footer { position: running(footer); text-align: center; font-size: 7pt; color: #4d5b68; }
.page:after { content: counter(page) " / " counter(pages); }
.envelope { width: 104mm; height: 50mm; }
.window { margin: 5mm 0 0 10mm; width: 80mm; color: #000; }
.name { font-size: 125%; margin-top: 5pt; }
.issuer { margin-top: 5pt; }
.issuer p:first-child { font-size: 10pt; }
.box { border: 0.7pt solid #14606e; background: #edf6f7; padding: 3pt 8pt; }
.box p { font-size: 15pt; text-align: right; }
.rows td, .rows th { padding: 1.1pt 3pt; border-bottom: 0.4pt solid #c5cfd6; }
.sum td, .sum th { border-top: 0.8pt solid #14606e; border-bottom: 0.8pt solid #14606e; background: #edf6f7; }
.notes { margin: 3pt 3pt 0; }
@media screen { .fold, .footer { display: none; } body { padding: 10mm; } }
.lead { margin: 0 0 6pt; font-size: 10pt; }
h2 { margin-top: 10pt; }
.head th { background: #f1f3f5; }
</style>
</head>
<body>
<div class="footer">${content.references().get(0)} &#160; <span class="page"></span></div>
<div class="fold" style="top: 89mm; left: 0"></div><div class="fold" style="top: 89mm; right: 0"></div>
<div class="fold" style="top: 188mm; left: 0"></div><div class="fold" style="top: 188mm; right: 0"></div>
<table><tr>
  <td class="envelope"><div class="window" style="font-size: ${content.window().points()}pt">
    @for(String line : content.window().address())<p>${line}</p>@endfor
    <div class="name">@for(String line : content.window().name())<p>${line}</p>@endfor</div>
  </div></td>
  <td>
    @if(!content.mark().isEmpty())<p class="marks">${content.mark()}</p>@endif
    <h1>${words.say("revision.title")}</h1>
    @for(String line : content.references())<p>${line}</p>@endfor
    <div class="issuer">@for(String line : content.issuer())<p>${line}</p>@endfor</div>
  </td>
</tr></table>
<p class="lead">${content.lead()}</p>
<table><tr>@for(var box : content.boxes())<td class="box">${box.get(0)}<p>${box.get(1)}</p></td>@endfor</tr></table>
<h2>${words.say("statement.heading.contract")}</h2>
<table class="rows">
@for(var row : content.contract())<tr><th style="width: 25%">${row.get(0)}</th><td>${row.get(1)}</td></tr>@endfor
</table>
@if(!content.months().isEmpty())
<h2>${words.say("revision.heading.months")}</h2>
<table class="rows">
<tr class="head"><th></th><th class="right">${words.say("statement.kwh")}</th><th class="right">${words.say("revision.before")}</th><th class="right">${words.say("revision.after")}</th><th class="right">${words.say("revision.change")}</th></tr>
@for(var row : content.months())<tr><th>${row.get(0)}</th>@for(String cell : row.subList(1, row.size()))<td class="right">${cell}</td>@endfor</tr>@endfor
<tr class="sum"><th>${content.total().get(0)}</th>@for(String cell : content.total().subList(1, content.total().size()))<td class="right">${cell}</td>@endfor</tr>
</table>
@endif
<div class="notes">@for(String note : content.notes())<p>${note}</p>@endfor</div>
<h2>${words.say("revision.heading.rates")}</h2>
<table class="rows">
<tr class="head"><th style="width: 40%"></th><th>${words.say("revision.before")}</th><th>${words.say("revision.after")}</th></tr>
@for(var row : content.rates())<tr><th>${row.get(0)}</th><td>${row.get(1)}</td><td>${row.get(2)}</td></tr>@endfor
</table>
</body>
</html>
