class Order < ActiveRecord::Base
  has_many :items, index_errors: true
  accepts_nested_attributes_for :items
  validates :email, presence: true, uniqueness: true
  validates :weight, numericality: true
  validates :day, presence: true
  validate { errors.add(:base, 'That is too heavy for a small box.') if size == 's' && weight.to_f > 5000 }

  def note=(file)
    self.note_text = file.read
  end
end
