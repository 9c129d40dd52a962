# A whole Rails app. Each */app.rb beside this file adds its own tables, models, controllers, routes and views/.
require 'rails'
require 'active_record/railtie'
require 'action_controller/railtie'
require 'action_view/railtie'

DATA_FOLDER = ENV.fetch('DATA')
ENV['DATABASE_URL'] = "sqlite3:#{DATA_FOLDER}/db.sqlite3?timeout=20000"
HERE = File.expand_path(__dir__)
PARTS = Dir["#{HERE}/*/app.rb"]

class Shop < Rails::Application
  config.load_defaults 6.1
  config.root = DATA_FOLDER
  config.eager_load = false
  config.cache_classes = true
  config.logger = Logger.new($stdout)
  config.secret_key_base = 'for tests only'
  config.log_level = :warn
  config.public_file_server.enabled = true
  config.i18n.available_locales = %i[en de]
  config.i18n.fallbacks = [:en]
  config.paths['app/views'] = Dir["#{HERE}/{,*/}views"]
end
Shop.initialize!

class ApplicationController < ActionController::Base
  protect_from_forgery with: :exception
  layout 'application'
  around_action { |_, action| I18n.with_locale(params[:locale] || :en, &action) }

  def default_url_options = { locale: params[:locale] }
end

Shop.routes.disable_clear_and_finalize = true
Shop.routes.draw { get 'up', to: proc { [200, {}, []] } }
PARTS.each { |part| require part }

run Shop
