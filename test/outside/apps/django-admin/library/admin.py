from django.contrib import admin
from django.http import HttpResponse

from .models import Author, Book, Chapter, Review


class Chapters(admin.TabularInline):
    model = Chapter
    extra = 1


class Reviews(admin.StackedInline):
    model = Review
    extra = 0


@admin.register(Book)
class BookAdmin(admin.ModelAdmin):
    actions = ['withdraw', 'export']
    inlines = [Chapters, Reviews]
    list_display = ['title', 'author', 'copies', 'in_print']
    list_editable = ['copies', 'in_print']
    list_filter = ['author']
    ordering = ['id']
    search_fields = ['title']

    def formfield_for_dbfield(self, db_field, request, **options):
        # Django strips a text by default, which would hide it if the page had done so.
        if db_field.name == 'notes':
            options['strip'] = False
        return super().formfield_for_dbfield(db_field, request, **options)

    def withdraw(self, request, books):
        self.message_user(request, f'{books.update(in_print=False)} withdrawn.')

    def export(self, request, books):
        response = HttpResponse(''.join(f'{book.title},{book.copies}\n' for book in books), content_type='text/csv')
        response['Content-Disposition'] = 'attachment; filename="books.csv"'
        return response


admin.site.register(Author)
