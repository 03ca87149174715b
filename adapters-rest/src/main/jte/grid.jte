@param org.ryokin.rest.console.Part.Grid grid
@if(grid.rows().isEmpty())
<p class="empty">${grid.empty()}</p>
@else
!{var cited = grid.rows().stream().filter(row -> row.get(0).style().equals("cited")).findFirst();}
<div class="scroll"><table>
<thead><tr>@for(int i = 0; i < grid.head().size(); i++)<th scope="col" class="${grid.rows().get(0).get(i).style().equals("number") ? "number" : ""}">${grid.head().get(i)}</th>@endfor</tr></thead>
<tbody>
@for(var row : grid.rows())
<tr id="${cited.filter(row::equals).isPresent() ? "cited" : null}">@for(var cell : row)<td class="${cell.style()}">@template.cell(cell)</td>@endfor</tr>
@endfor
</tbody>
</table></div>
@endif
