@param org.ryokin.rest.console.Part.Strips strips
<figure class="strips" role="img" aria-label="${strips.label()}">
<div class="hours"><span></span>@for(int hour = 0; hour < 24; hour += 3)<b>${hour}:00</b>@endfor</div>
@for(var row : strips.rows())
<div><span>${row.label()}</span>@for(var one : row.halfHours())<i class="${one.style()}" title="${one.text()}"></i>@endfor</div>
@endfor
<figcaption>@for(var one : strips.legend())<span><i class="${one.style()}"></i>${one.text()}</span>@endfor</figcaption>
</figure>
