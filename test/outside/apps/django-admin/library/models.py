from django.db import models


class Author(models.Model):
    name = models.CharField(max_length=40, unique=True)
    site = models.URLField(blank=True)

    def __str__(self):
        return self.name


class Book(models.Model):
    title = models.CharField(max_length=40, unique=True)
    author = models.ForeignKey(Author, models.CASCADE)
    copies = models.PositiveIntegerField(default=1)
    price = models.DecimalField(max_digits=6, decimal_places=2, null=True, blank=True)
    in_print = models.BooleanField(default=True)
    published = models.DateField(null=True, blank=True)
    launch = models.DateTimeField(null=True, blank=True)
    notes = models.TextField(blank=True)
    sample = models.FileField(blank=True)

    def __str__(self):
        return self.title


class Chapter(models.Model):
    book = models.ForeignKey(Book, models.CASCADE)
    title = models.CharField(max_length=40)
    pages = models.PositiveIntegerField()

    def __str__(self):
        return self.title


class Review(models.Model):
    book = models.ForeignKey(Book, models.CASCADE)
    email = models.EmailField()
    text = models.TextField()

    def __str__(self):
        return self.email
