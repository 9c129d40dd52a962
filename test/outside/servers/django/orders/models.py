from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator
from django.db import models


class Order(models.Model):
    email = models.EmailField(unique=True)
    weight = models.DecimalField(max_digits=9, decimal_places=3)
    day = models.DateField()
    size = models.CharField(max_length=1, choices=[('s', 'Small'), ('l', 'Large')], default='s')
    gift = models.BooleanField(default=False)
    note = models.FileField(blank=True)

    def clean(self):
        if self.size == 's' and (self.weight or 0) > 5000:
            raise ValidationError('That is too heavy for a small box.')


class Item(models.Model):
    order = models.ForeignKey(Order, models.CASCADE, related_name='items')
    qty = models.IntegerField(validators=[MaxValueValidator(9)])
