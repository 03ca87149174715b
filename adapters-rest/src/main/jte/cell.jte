@param org.ryokin.rest.console.Part.Cell cell
@if(cell.href().isEmpty())<span>${cell.text()}</span>@else<a href="${cell.href()}">${cell.text()}</a>@endif
@if(!cell.note().isEmpty())<small>${cell.note()}</small>@endif
