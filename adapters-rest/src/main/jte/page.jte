@import org.ryokin.rest.console.Part
@param org.ryokin.rest.console.Frame frame
@param Part.Screen screen
@param String banner
@param String done
<!DOCTYPE html>
<html lang="${frame.language().code()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
@if(screen.refreshes())<meta http-equiv="refresh" content="2">@endif
<title>${screen.title()} · Ryokin</title>
<link rel="stylesheet" href="/console/style.css">
</head>
<body>
<a class="skip" href="#main">${frame.message("frame.skip")}</a>
<header>
  <a class="brand" href="/console/home">Ryokin <span>${frame.message("frame.brand")}</span></a>
  @if(!frame.who().isEmpty())
  <form class="find" action="/console/find" role="search"><input type="search" name="find" placeholder="${frame.message("frame.find-what")}" aria-label="${frame.message("frame.find-what")}"><button>${frame.message("frame.find")}</button></form>
  @endif
  <a class="language" href="${frame.otherLanguage()}" lang="${frame.message("frame.other-language-code")}">${frame.message("frame.other-language")}</a>
  @if(!frame.who().isEmpty())
  <form method="post" action="/console/sign-out"><input type="hidden" name="token" value="${frame.token()}"><button title="${frame.who()}">${frame.message("frame.sign-out")}</button></form>
  <nav>@for(var tab : frame.menu())<a href="${tab.href()}" aria-current="${tab.style().isEmpty() ? "false" : "page"}">${tab.text()}</a>@endfor</nav>
  @endif
</header>
<main id="main">
@if(!banner.isEmpty())<p class="warning" role="note"><b>${banner}</b></p>@endif
@if(!done.isEmpty())<p class="good" role="status">${done}</p>@endif
<h1>${screen.title()}</h1>
@for(Part part : screen.parts())
  @if(part instanceof Part.Heading heading)
    <h2>${heading.text()}</h2>
  @elseif(part instanceof Part.Notice notice)
    <p class="${notice.style()}" role="${notice.style().equals("error") ? "alert" : "note"}">${notice.text()}</p>
  @elseif(part instanceof Part.Tiles tiles)
    <dl class="tiles">@for(var tile : tiles.cells())<div class="${tile.style().equals("attention") ? "attention" : null}"><dt>${tile.note()}</dt><dd>@if(tile.href().isEmpty())${tile.text()}@else<a href="${tile.href()}">${tile.text()}</a>@endif</dd></div>@endfor</dl>
  @elseif(part instanceof Part.Details details)
    <dl class="details">@for(var row : details.cells())<div><dt>${row.note()}</dt><dd>${row.text()}</dd></div>@endfor</dl>
  @elseif(part instanceof Part.Sheet sheet)
    @template.sheet(sheet, frame)
  @elseif(part instanceof Part.Links links)
    <ul class="${links.style()}">@for(var link : links.cells())<li class="${link.style()}">@template.cell(link)</li>@endfor</ul>
  @elseif(part instanceof Part.Grid grid)
    @template.grid(grid)
  @elseif(part instanceof Part.Opening line)
    <details>
      <summary>${line.label()}<b>${line.value()}</b></summary>
      <ol>@for(String step : line.steps())<li>${step}</li>@endfor</ol>
      <p>@template.cell(line.clause())</p>
    </details>
  @elseif(part instanceof Part.Strips strips)
    @template.strips(strips)
  @elseif(part instanceof Part.Meter meter)
    <label class="meter"><span>${meter.label()}</span><progress value="${meter.done()}" max="${meter.all()}"></progress></label>
  @elseif(part instanceof Part.Form form)
    @template.form(form, frame.token())
  @endif
@endfor
</main>
</body>
</html>
