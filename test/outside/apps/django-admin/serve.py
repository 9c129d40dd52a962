"""Django's admin, with its own templates and scripts, for the models in library/."""
import os
import sys
from datetime import date, datetime
from pathlib import Path

import django
from django.conf import settings
from django.contrib.auth.hashers import MD5PasswordHasher
from django.utils import timezone

DATA = Path(os.environ['DATA'])

# With a fixed clock and salt, two runs of one flow store the very same rows.
timezone.now = lambda: datetime(2031, 3, 5, 12)


class FixedSaltHasher(MD5PasswordHasher):
    def salt(self):
        return 'onesaltforeverytestpassword'


settings.configure(
    ALLOWED_HOSTS=['127.0.0.1'],
    AUTH_PASSWORD_VALIDATORS=[{'NAME': 'django.contrib.auth.password_validation.MinimumLengthValidator'}],
    DATABASES={'default': {'ENGINE': 'django.db.backends.sqlite3', 'NAME': DATA / 'db.sqlite3'}},
    DEFAULT_AUTO_FIELD='django.db.models.AutoField',
    INSTALLED_APPS=[
        *[f'django.contrib.{app}' for app in ['admin', 'auth', 'contenttypes', 'messages', 'sessions', 'staticfiles']],
        'library',
    ],
    MEDIA_ROOT=DATA / 'media',
    MEDIA_URL='/media/',
    MIDDLEWARE=[
        'django.contrib.sessions.middleware.SessionMiddleware',
        'django.middleware.csrf.CsrfViewMiddleware',
        'django.contrib.auth.middleware.AuthenticationMiddleware',
        'django.contrib.messages.middleware.MessageMiddleware',
    ],
    PASSWORD_HASHERS=[f'{__name__}.FixedSaltHasher'],
    ROOT_URLCONF=__name__,
    SECRET_KEY='for tests only',
    STATIC_URL='/static/',
    TEMPLATES=[{
        'BACKEND': 'django.template.backends.django.DjangoTemplates',
        'APP_DIRS': True,
        'OPTIONS': {'context_processors': [
            'django.template.context_processors.request',
            'django.contrib.auth.context_processors.auth',
            'django.contrib.messages.context_processors.messages',
        ]},
    }],
    TIME_ZONE='UTC',
    USE_TZ=False,
)
django.setup()

from django.contrib import admin
from django.contrib.auth.models import Group, User
from django.core.management import call_command
from django.db import connection
from django.http import HttpResponse, JsonResponse
from django.urls import path
from library.models import Author, Book, Chapter, Review


SKIPPED = {'auth_permission', 'django_content_type', 'django_migrations', 'django_session'}


def stored(request):
    """Every row of every table that a flow can change, but the sessions, and every uploaded file."""
    found = {'files': {file.name: file.read_text() for file in (DATA / 'media').glob('*')}}
    with connection.cursor() as cursor:
        for table in set(connection.introspection.table_names()) - SKIPPED:
            rows = cursor.execute(f'select * from {table}').fetchall()
            found[table] = [dict(zip([column[0] for column in cursor.description], row)) for row in rows]
    return JsonResponse(found)


urlpatterns = [
    path('up', lambda request: HttpResponse()),
    path('favicon.ico', lambda request: HttpResponse(status=204)),
    path('stored', stored),
    path('admin/', admin.site.urls),
]

call_command('migrate', run_syncdb=True, verbosity=0)
User.objects.create_superuser('admin', password='open sesame')
editors, readers, _ = [Group.objects.create(name=name) for name in ['Editors', 'Readers', 'Writers']]
User.objects.create_user('ann', first_name='Ann').groups.set([editors, readers])
austen, eliot = [Author.objects.create(name=name) for name in ['Austen', 'Eliot']]
emma = Book.objects.create(title='Emma', author=austen, copies=3, published=date(2020, 5, 4))
Book.objects.create(title='Persuasion', author=austen, copies=1, in_print=False)
Book.objects.create(title='Middlemarch', author=eliot, copies=2, notes='  * one\n  * two\n')
for title in ['One', 'Two', 'Three']:
    Chapter.objects.create(book=emma, title=title, pages=10)
Review.objects.create(book=emma, email='bob@example.org', text='Good')

call_command('runserver', f'127.0.0.1:{sys.argv[1]}', use_reloader=False, insecure_serving=True)
