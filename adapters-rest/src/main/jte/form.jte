@param org.ryokin.rest.console.Part.Form form
@param String token
<form action="${form.action()}" method="${form.posts() ? "post" : "get"}" enctype="${form.uploads() ? "multipart/form-data" : null}">
@if(form.posts())<input type="hidden" name="token" value="${token}">@endif
@for(var input : form.inputs())
  @if(input.type().equals("hidden"))
  <input type="hidden" name="${input.name()}" value="${input.value()}">
  @elseif(input.choices().isEmpty())
  <label>${input.label()}<input type="${input.type()}" name="${input.name()}" value="${input.value()}" required="${input.required()}"></label>
  @else
  <label>${input.label()}<select name="${input.name()}">@for(var choice : input.choices())<option value="${choice.text()}" selected="${choice.text().equals(input.value())}">${choice.note()}</option>@endfor</select></label>
  @endif
@endfor
<button>${form.button()}</button>
</form>
