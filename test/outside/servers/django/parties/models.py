from django.core.validators import RegexValidator
from django.db import models


class Party(models.Model):
    pass


class Guest(models.Model):
    party = models.ForeignKey(Party, models.CASCADE, related_name='guests')
    name = models.CharField(max_length=20, validators=[RegexValidator('Zed', 'Not invited', inverse_match=True)])
    position = models.IntegerField(default=0)

    class Meta:
        ordering = ['position']
