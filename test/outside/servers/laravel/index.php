<?php
// A whole Laravel app, for PHP's own server.

use Illuminate\Contracts\Debug\ExceptionHandler;
use Illuminate\Foundation\{Application, Bootstrap, Exceptions, Http};
use Illuminate\Support\Facades\{App, Route, Schema};

if (str_starts_with($_SERVER['REQUEST_URI'], '/static/')) return false;

// Laravel 8 is older than this PHP.
error_reporting(E_ALL & ~E_DEPRECATED);
require 'Illuminate/autoload.php';

class Kernel extends Http\Kernel
{
    protected $bootstrappers = [Bootstrap\RegisterFacades::class, Bootstrap\BootProviders::class];
    protected $middleware = [Http\Middleware\TrimStrings::class, Http\Middleware\ConvertEmptyStringsToNull::class];
    protected $middlewareGroups = ['web' => [
        Illuminate\Cookie\Middleware\EncryptCookies::class,
        Illuminate\Session\Middleware\StartSession::class,
        Illuminate\View\Middleware\ShareErrorsFromSession::class,
        Http\Middleware\VerifyCsrfToken::class,
        Illuminate\Routing\Middleware\SubstituteBindings::class,
    ]];
}

$data = getenv('DATA');
touch("$data/db.sqlite3");
is_dir("$data/bootstrap/cache") || mkdir("$data/bootstrap/cache", recursive: true);
// Blade looks up the app's namespace for each component.
$app = new class($data) extends Application {
    protected $namespace = 'App\\';
};
$app['env'] = 'production';
$app->instance('path.lang', __DIR__ . '/lang');
$app->instance('request', $request = Illuminate\Http\Request::capture());
// The recipe's routes serve its own form under orders/posted, and a form with `send` under orders.
$isPosted = $request->segment(3) === 'posted';
$app->instance('config', new Illuminate\Config\Repository([
    'app' => ['key' => str_repeat('k', 32), 'cipher' => 'AES-256-CBC', 'locale' => 'en', 'fallback_locale' => 'en'],
    'database' => ['default' => 'main', 'connections' => ['main' => ['driver' => 'sqlite', 'database' => "$data/db.sqlite3"]]],
    'logging' => ['default' => 'main', 'channels' => ['main' => ['driver' => 'errorlog']]],
    'session' => [
        'driver' => 'file', 'files' => $data, 'cookie' => 'session', 'lifetime' => 120, 'expire_on_close' => false,
        'lottery' => [0, 1], 'path' => '/', 'domain' => null, 'secure' => false, 'same_site' => 'lax',
    ],
    'view' => ['paths' => [...($isPosted ? [] : [__DIR__ . '/views/sent']), __DIR__ . '/views'], 'compiled' => $data],
]));
$app->singleton(ExceptionHandler::class, Exceptions\Handler::class);
foreach (['Cookie', 'Database', 'Encryption', 'Filesystem', 'Session', 'Translation', 'Validation', 'View'] as $part) {
    $app->register("Illuminate\\$part\\{$part}ServiceProvider");
}
$app->register(Illuminate\Foundation\Providers\FoundationServiceProvider::class);
$kernel = new Kernel($app, $app['router']);
$kernel->bootstrap();

class Item extends Illuminate\Database\Eloquent\Model
{
    public $timestamps = false;
    protected $guarded = [];
}

class Order extends Illuminate\Database\Eloquent\Model
{
    public $timestamps = false;
    protected $fillable = ['email', 'weight', 'day', 'size', 'gift'];

    public function items()
    {
        return $this->hasMany(Item::class);
    }
}

Route::get('up', function () {
    Schema::create('orders', function ($table) {
        $table->id();
        foreach (['email', 'size', 'note_text'] as $name) $table->string($name)->nullable();
        $table->decimal('weight', 9, 3);
        $table->date('day');
        $table->boolean('gift');
    });
    Schema::create('items', function ($table) {
        $table->id();
        $table->foreignId('order_id');
        $table->integer('qty');
    });
});

App::setLocale($request->segment(1) === 'de' ? 'de' : 'en');
Route::middleware('web')->prefix(App::getLocale())->group(function () use ($isPosted) {
    Route::prefix($isPosted ? 'orders/posted' : 'orders')->group(__DIR__ . '/routes.php');
    Route::view('orders/json', 'json');
    Route::view('orders/back', 'back');
    Route::post('orders/back', fn () => back()->withInput()->withErrors(['email' => 'That address is barred.']));
    Route::post('orders/email-free', function (Illuminate\Http\Request $request) {
        $request->validate(['email' => 'required|unique:orders']);
        return response()->noContent();
    });
    Route::get('orders/{order}', fn () => view('saved'))->name('order');
});
Route::getRoutes()->refreshNameLookups();

$kernel->terminate($request, $kernel->handle($request)->send());
