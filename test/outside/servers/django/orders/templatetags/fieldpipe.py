from django import template

register = template.Library()


@register.filter
def with_errors(field):
    field.field.widget.attrs['data-fp-error'] = ' '.join(field.errors)
    return field
