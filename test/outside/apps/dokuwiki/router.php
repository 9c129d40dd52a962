<?php
// For PHP's own server: runs Debian's DokuWiki, with its settings and pages in the folder DATA.
define('DOKU_CONF', getenv('DATA') . '/conf/');

$path = parse_url($_SERVER['REQUEST_URI'], PHP_URL_PATH);
if ($path === '/up') return true;
if (!str_ends_with($path, '.php') || !is_file($_SERVER['SCRIPT_FILENAME'])) return false;
chdir(dirname($_SERVER['SCRIPT_FILENAME']));
require $_SERVER['SCRIPT_FILENAME'];
