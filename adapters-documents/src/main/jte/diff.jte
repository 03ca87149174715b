@import org.ryokin.application.tariff.Sources
@param org.ryokin.application.tariff.VersionDiff content
@param org.ryokin.documents.printing.Wording words
!{
var older = content.older().edition().effective().toString();
var newer = content.newer().edition().effective().toString();
var title = words.say("diff.title", content.newer().name(), older, newer);
}<!DOCTYPE html>
<html lang="${words.language().code()}">
<head>
<meta charset="utf-8">
<title>${title}</title>
<style>
body { font-family: sans-serif; margin: 2rem; color: #1c2733; }
table { border-collapse: collapse; }
td, th { border: 1px solid #c5cfd6; padding: .4rem .7rem; text-align: left; vertical-align: top; }
small { display: block; color: #4d5b68; }
</style>
</head>
<body>
<h1>${title}</h1>
<table>
<tr><th></th><th></th><th>${older}</th><th>${newer}</th></tr>
@for(var one : content.differences())
<tr><th>${words.of(one.label())}</th><td>${words.say(one.before() == null ? "diff.added" : one.after() == null ? "diff.removed" : "diff.changed")}</td>
@for(var side : java.util.Arrays.asList(one.before(), one.after()))
<td>@if(side != null)${words.of(side.value())}<small>${words.of(Sources.citation(side.source()))}</small>@endif</td>
@endfor
</tr>
@endfor
</table>
</body>
</html>
