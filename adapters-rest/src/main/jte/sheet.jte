@import org.ryokin.rest.console.Part
@param Part.Sheet sheet
@param org.ryokin.rest.console.Frame frame
<form class="${sheet.sections().isEmpty() ? "sheet bare" : "sheet"}" action="${sheet.action()}" method="post" enctype="${sheet.uploads() ? "multipart/form-data" : null}" autocomplete="off" novalidate>
<input type="hidden" name="token" value="${frame.token()}">
@for(var hidden : sheet.hidden().entrySet())<input type="hidden" name="${hidden.getKey()}" value="${hidden.getValue()}">
@endfor
<%-- Enter presses a form's first button, so that must be the main one. --%>
@if(!sheet.sections().isEmpty())<button class="skip" name="step" value="${sheet.buttons().get(0).text()}" tabindex="-1" aria-hidden="true"></button>@endif
@for(var section : sheet.sections())
<fieldset>
  @if(!section.title().isEmpty())<legend>${section.title()}</legend>@endif
  @for(var entry : section.entries())
  !{var input = entry.input(); var id = "field-" + input.name(); var invalid = String.valueOf(!entry.faults().isEmpty());}
  <div class="field ${input.type()}${entry.startsRow() ? " first" : ""}">
    @if(input.type().equals("checkbox"))
    <label><input type="checkbox" name="${input.name()}" value="true" checked="${input.value().equals("true")}" aria-describedby="${id}-notes">${input.label()}</label>
    @else
    <label for="${id}">${input.label()}@if(input.required())<em>${frame.message("form.needed")}</em>@endif</label>
      @if(input.type().equals("select"))
    <select id="${id}" name="${input.name()}" required="${input.required()}" aria-invalid="${invalid}" aria-describedby="${id}-notes">@for(var choice : input.choices())<option value="${choice.text()}" selected="${choice.text().equals(input.value())}">${choice.note()}</option>@endfor</select>
      @elseif(input.type().equals("lines"))
    <textarea id="${id}" name="${input.name()}" rows="5" aria-invalid="${invalid}" aria-describedby="${id}-notes">${input.value()}</textarea>
      @elseif(input.type().equals("file"))
    <input id="${id}" type="file" name="${input.name()}" required aria-invalid="${invalid}" aria-describedby="${id}-notes">
      @else
    <input id="${id}" type="text" name="${input.name()}" value="${input.value()}" required="${input.required()}" aria-invalid="${invalid}" aria-describedby="${id}-notes" placeholder="${input.type().equals("day") ? frame.message("form.like-day") : input.type().equals("bill-month") ? frame.message("form.like-month") : null}">
      @endif
    @endif
    <div id="${id}-notes">@for(String fault : entry.faults())<strong class="fault">${fault}</strong>@endfor
    @if(!entry.hint().isEmpty())<small>${entry.hint()}</small>@endif</div>
    @if(!entry.refresh().isEmpty())<button class="quiet" name="step" value="edit">${entry.refresh()}</button>@endif
  </div>
  @endfor
</fieldset>
@endfor
<div class="buttons">@for(var button : sheet.buttons())<button class="${button.text().equals("edit") ? "quiet" : null}" name="step" value="${button.text()}">${button.note()}</button>@endfor<a href="${sheet.leave().href()}">${sheet.leave().text()}</a></div>
</form>
