from django import forms

from .models import Item, Order


class OrderForm(forms.ModelForm):
    class Meta:
        model = Order
        fields = ['email', 'weight', 'day', 'size', 'gift', 'note']
        widgets = {
            'weight': forms.TextInput({'data-fp-as': 'number'}),
            'day': forms.DateInput({'data-fp-as': 'date', 'data-fp-format': 'dd/MM/yyyy'}, format='%Y-%m-%d'),
            'size': forms.RadioSelect,
            'note': forms.ClearableFileInput({'accept': '.txt', 'data-fp-max-size': '1kB'}),
        }


ItemFormSet = forms.inlineformset_factory(Order, Item, fields=['qty'], extra=2, max_num=2, can_delete=False)
