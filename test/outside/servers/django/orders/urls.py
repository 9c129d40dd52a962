from django.contrib.auth.decorators import login_required
from django.shortcuts import render
from django.urls import path
from django.views.decorators.csrf import csrf_protect, ensure_csrf_cookie
from django.views.generic import CreateView, UpdateView

from . import api, sent, views
from .forms import OrderForm
from .models import Order


def page(template):
    return ensure_csrf_cookie(lambda request, **_: render(request, template, {'form': OrderForm()}))


def stock(template):
    """Django's own view, which knows nothing of JSON."""
    return CreateView.as_view(form_class=OrderForm, template_name=template, success_url='{id}')


def protected(view):
    """REST framework checks the token of signed-in users alone, and these tests have none."""
    return csrf_protect(lambda request: view(request))


urlpatterns = [
    path('posted/new', views.edit),
    path('posted/<int:pk>/edit', views.edit),
    path('new', sent.edit),
    path('<int:pk>/edit', sent.edit),
    path('<int:pk>/wrapped', UpdateView.as_view(model=Order, form_class=OrderForm, template_name='wrapped.html', success_url='../{id}')),
    path('<int:pk>', page('saved.html'), name='order'),
    path('email-free', views.email_free),
    path('stock', stock('sent.html')),
    path('table', stock('table.html')),
    path('native', stock('native.html')),
    path('private', login_required(sent.edit)),
    path('json', page('json.html')),
    path('api', protected(api.Orders.as_view())),
]
