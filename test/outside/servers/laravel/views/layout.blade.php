<!doctype html>
<html lang="{{ app()->getLocale() }}">
<title>Orders</title>
<link rel="icon" href="data:,">
<style>fp-messages { position: absolute; right: 0 }</style>
<script type="module" src="/static/fieldpipe.min.js"></script>
<script type="module" src="/static/locales/de.js"></script>
@yield('content')
</html>
