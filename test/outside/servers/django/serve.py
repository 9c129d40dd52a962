"""A whole Django project. Each package beside this file is an app, with its urls under its name."""
import os
import sys
from pathlib import Path

import django
from django.conf import settings

DATA = Path(os.environ['DATA'])
APPS = [file.parent.name for file in Path(__file__).resolve().parent.glob('*/urls.py')]

settings.configure(
    ALLOWED_HOSTS=['127.0.0.1'],
    DATABASES={'default': {'ENGINE': 'django.db.backends.sqlite3', 'NAME': DATA / 'db.sqlite3'}},
    DEBUG=True,
    DEFAULT_AUTO_FIELD='django.db.models.AutoField',
    INSTALLED_APPS=['django.contrib.auth', 'django.contrib.contenttypes', 'rest_framework', *APPS],
    LANGUAGE_CODE='en',
    LOGIN_URL='/login',
    MEDIA_ROOT=DATA / 'media',
    MIDDLEWARE=[
        'django.contrib.sessions.middleware.SessionMiddleware',
        'django.middleware.locale.LocaleMiddleware',
        'django.middleware.csrf.CsrfViewMiddleware',
        'django.contrib.auth.middleware.AuthenticationMiddleware',
        'django.contrib.messages.middleware.MessageMiddleware',
    ],
    ROOT_URLCONF=__name__,
    SECRET_KEY='for tests only',
    SESSION_ENGINE='django.contrib.sessions.backends.signed_cookies',
    TEMPLATES=[{
        'BACKEND': 'django.template.backends.django.DjangoTemplates',
        'APP_DIRS': True,
        'OPTIONS': {'context_processors': ['django.contrib.messages.context_processors.messages']},
    }],
    USE_L10N=True,
)
django.setup()

from django.conf.urls.i18n import i18n_patterns
from django.core.management import call_command
from django.http import HttpResponse
from django.urls import include, path
from django.views.static import serve

urlpatterns = [
    path('up', lambda request: HttpResponse()),
    path('login', lambda request: HttpResponse('<h1>Sign in</h1>')),
    path('static/<path:path>', serve, {'document_root': DATA / 'public/static'}),
    *i18n_patterns(*[path(f'{app}/', include(f'{app}.urls')) for app in APPS]),
]

call_command('migrate', run_syncdb=True, verbosity=0)
call_command('runserver', f'127.0.0.1:{sys.argv[1]}', use_reloader=False)
