ActiveRecord::Schema.define do
  create_table :orders do |t|
    t.string :email, :size, :note_text
    t.decimal :weight, precision: 9, scale: 3
    t.date :day
    t.boolean :gift
  end
  create_table :items do |t|
    t.references :order
    t.integer :qty
  end
end

require_relative 'field_errors'
require_relative 'order'
require_relative 'orders_controller'
require_relative 'sent_orders_controller'

class Item < ActiveRecord::Base
  validates :qty, numericality: { less_than_or_equal_to: 9 }
end

class PagesController < ApplicationController
  def saved = render(inline: '<h1>Saved</h1><p role="status"><%= notice %></p>')

  def json
    @order = Order.find(params[:id])
    render 'orders/json'
  end

  def email_free
    render json: { valid: !Order.exists?(email: params.require(:order)[:email]), message: 'That address has an order.' }
  end
end

Shop.routes.draw do
  scope ':locale' do
    resources :orders, path: 'orders/posted', only: %i[new create edit update]
    get 'orders/posted/:id', to: 'pages#saved'
    resources :sent_orders, path: 'orders', only: %i[new create edit update]
    get 'orders/:id/json', to: 'pages#json'
  end
  post 'email-free', to: 'pages#email_free'
end
