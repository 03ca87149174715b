@param org.ryokin.documents.statement.PaperText content
@param org.ryokin.documents.printing.Wording words
@param boolean wide
<h2>${words.say("paper.heading.lines")}</h2>
<table class="rows">
<colgroup><col/><col style="width: ${wide ? 18 : 32}%"/></colgroup>
@for(var row : content.lines())
  @if(row.value().isEmpty())
  <tr class="group"><td colspan="2">${row.label()} &#160; ${row.detail()}</td></tr>
  @else
  <tr><th>${row.label()} &#160; <span class="detail">${row.detail()}</span></th><td class="right">${row.value()}</td></tr>
  @endif
@endfor
@for(int i = 0; i < content.totals().size(); i++)
  <tr class="${i == 0 ? "sum" : "tax"}"><th>${content.totals().get(i).label()}</th><td class="right">${content.totals().get(i).value()}</td></tr>
@endfor
</table>
