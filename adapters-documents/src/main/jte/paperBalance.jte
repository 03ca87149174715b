@param org.ryokin.documents.statement.PaperText content
@param org.ryokin.documents.printing.Wording words
<h2>${words.say("paper.heading.balance")}</h2>
<table class="rows">
@for(int i = 0; i < content.balance().size(); i++)
  <tr class="${i == content.balance().size() - 1 ? "sum" : "step"}"><th style="width: 72%">${content.balance().get(i).label()}</th><td class="right">${content.balance().get(i).value()}</td></tr>
@endfor
</table>
