"""The view of a page with `send`, which answers a refusal with JSON."""
from django.http import JsonResponse
from django.shortcuts import get_object_or_404, redirect, render

from .forms import ItemFormSet, OrderForm
from .models import Order


def edit(request, pk=None):
    order = get_object_or_404(Order, pk=pk) if pk else Order()
    form = OrderForm(request.POST or None, request.FILES or None, instance=order)
    items = ItemFormSet(request.POST or None, instance=order)
    if form.is_valid() and items.is_valid():
        form.save()
        items.save()
        return redirect('order', order.pk)
    if form.is_bound and not request.accepts('text/html'):
        errors = {**form.errors, 'items': [*items.errors, *items.non_form_errors()]}
        return JsonResponse(errors, status=422)
    return render(request, 'sent.html', {'form': form, 'items': items})
