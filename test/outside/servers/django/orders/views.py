from django.contrib import messages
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
        messages.success(request, 'The order was saved.')
        return redirect('order', order.pk)
    return render(request, 'order.html', {'form': form, 'items': items})


def email_free(request):
    if Order.objects.filter(email=request.POST['email']).exists():
        return JsonResponse({'email': ['That address has an order.']}, status=422)
    return JsonResponse({'valid': True})
