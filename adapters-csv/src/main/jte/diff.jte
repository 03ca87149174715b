@import org.ryokin.application.tariff.Sources
@import org.ryokin.domain.common.Text
@param org.ryokin.application.tariff.VersionDiff diff
@param org.ryokin.domain.common.Language language
<!DOCTYPE html>
<html lang="${new Text("ja", "en").in(language)}">
<head>
<meta charset="utf-8">
<title>${diff.title().in(language)}</title>
<style>
body { font-family: sans-serif; margin: 2rem; color: #1c2733; }
table { border-collapse: collapse; }
td, th { border: 1px solid #c5cfd6; padding: .4rem .7rem; text-align: left; vertical-align: top; }
small { display: block; color: #4d5b68; }
</style>
</head>
<body>
<h1>${diff.title().in(language)}</h1>
<table>
<tr><th></th><th></th><th>${diff.older().edition().effective().toString()}</th><th>${diff.newer().edition().effective().toString()}</th></tr>
@for(var one : diff.differences())
<tr><th>${one.label().in(language)}</th><td>${one.change().in(language)}</td>
@for(var side : java.util.Arrays.asList(one.before(), one.after()))
<td>@if(side != null)${side.value().in(language)}<small>${Sources.citation(side.source()).in(language)}</small>@endif</td>
@endfor
</tr>
@endfor
</table>
</body>
</html>
