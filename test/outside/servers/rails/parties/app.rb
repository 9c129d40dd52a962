ActiveRecord::Schema.define do
  create_table :parties
  create_table :guests do |t|
    t.references :party
    t.string :name
    t.integer :position
  end
end

class Party < ActiveRecord::Base
  has_many :guests, -> { order(:position) }, inverse_of: :party, index_errors: true
  accepts_nested_attributes_for :guests, allow_destroy: true
end

class Guest < ActiveRecord::Base
  belongs_to :party
  validates :name, presence: true, exclusion: { in: ['Zed'], message: 'Not invited' }
end

class PartiesController < ApplicationController
  before_action { @party = Party.find(params[:id]) }

  def update
    fields = params.require(:party).permit(guests_attributes: %i[id name position _destroy])
    @party.guests.load if params[:errors] == 'loaded'
    return render(html: '<h1>Saved</h1>'.html_safe) if @party.update(fields)

    params[:errors] ? render(json: @party.errors, status: 422) : render(:edit, status: 422)
  end
end

Shop.routes.draw { scope(':locale') { resources :parties, only: %i[edit update] } }
