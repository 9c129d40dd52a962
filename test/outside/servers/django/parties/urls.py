from django.forms import inlineformset_factory
from django.http import HttpResponse, JsonResponse
from django.shortcuts import render
from django.urls import path

from .models import Guest, Party


def errors_of(form):
    return {} if form.cleaned_data.get('DELETE') else form.errors


# The ways in which a view may put a formset's errors into JSON.
ERRORS = {
    'list': lambda guests: {'errors': guests.errors},
    'named': lambda guests: {'guests': [errors.get_json_data() for errors in guests.errors]},
    'every-form': lambda guests: {'guests': [errors_of(form) for form in guests]},
    'by-input': lambda guests: {form.add_prefix(name): form.errors[name] for form in guests for name in errors_of(form)},
    'wrong-only': lambda guests: {'errors': [errors for errors in guests.errors if errors]},
}


def edit(request, pk):
    extra = int(request.GET.get('extra', 0))
    GuestFormSet = inlineformset_factory(Party, Guest, fields=['name'], extra=extra, can_delete=True, can_order=True)
    guests = GuestFormSet(request.POST or None, instance=Party.objects.get(pk=pk))
    if not guests.is_valid():
        if guests.is_bound and 'errors' in request.GET:
            return JsonResponse(ERRORS[request.GET['errors']](guests), status=400)
        return render(request, 'parties.html', {'guests': guests})
    guests.save()
    for position, form in enumerate(guests.ordered_forms):
        Guest.objects.filter(pk=form.instance.pk).update(position=position)
    return HttpResponse('<h1>Saved</h1>')


urlpatterns = [path('<int:pk>/edit', edit)]
